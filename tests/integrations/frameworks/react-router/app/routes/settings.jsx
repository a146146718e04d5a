export const clientLoader = () => ({ theme: localStorage.getItem('theme') ?? 'light' })

export default function Settings({ loaderData }) {
  return <p>The theme is {loaderData.theme}.</p>
}
