/** Three things to try. Each says only what to do, so it stays true whichever faults are on. */
export const Stories = () => (
  <section className="card stories" aria-labelledby="stories">
    <h2 id="stories">Try this, and compare the three modes</h2>
    <ol>
      <li>
        <b>A short outage.</b> In <a href="/?one-line">One line</a>, pick Down and open a page. Pick Good
        within 10 s.
      </li>
      <li>
        <b>A deploy, and another page.</b> Press “Remove old files”, and open a page.
      </li>
      <li>
        <b>A deploy, and a panel.</b> Press “Remove old files”, and then “Getting there” on Home.
      </li>
    </ol>
  </section>
)
