/** The controls of real kits. Most send no `input` event, and a choice in each has to hold the reload all the same. */
import { beforeAll, expect, test } from 'vitest'
import { inChromium, sees } from '../../support/page.js'
import { HTML } from '../../do-no-harm/twins.js'
import { LINE, newProject, serve, viteBuild } from './project.js'

/** Each calls `chosen` when its value changes. */
const CONTROLS = {
  'MUI Select': `<Mui.Select defaultValue="a" onChange={chosen}>
    <Mui.MenuItem value="a">Small</Mui.MenuItem><Mui.MenuItem value="b">Large</Mui.MenuItem></Mui.Select>`,
  'MUI Autocomplete': `<Mui.Autocomplete options={SIZES} onChange={chosen} renderInput={(props) => <Mui.TextField {...props} />} />`,
  'MUI Slider': `<Mui.Slider onChange={chosen} />`,
  'MUI Switch': `<Mui.Switch onChange={chosen} />`,
  'MUI Tabs': `<Mui.Tabs value={0} onChange={chosen}><Mui.Tab label="Small" /><Mui.Tab label="Large" /></Mui.Tabs>`,
  'Radix Select': `<Select.Root onValueChange={chosen}><Select.Trigger>Size</Select.Trigger><Select.Portal><Select.Content position="popper">
    {SIZES.map((size) => <Select.Item value={size}><Select.ItemText>{size}</Select.ItemText></Select.Item>)}
    </Select.Content></Select.Portal></Select.Root>`,
  'Radix Checkbox': `<label><Checkbox.Root onCheckedChange={chosen}>x</Checkbox.Root>Large</label>`,
  'Radix RadioGroup': `<RadioGroup.Root onValueChange={chosen}><RadioGroup.Item value="b">Large</RadioGroup.Item></RadioGroup.Root>`,
  'Radix Slider': `<Slider.Root onValueChange={chosen} style={{ display: 'block', height: 30 }}><Slider.Track /><Slider.Thumb>o</Slider.Thumb></Slider.Root>`,
  'Radix DropdownMenu': `<Menu.Root><Menu.Trigger>Size</Menu.Trigger><Menu.Content><Menu.Item onSelect={chosen}>Large</Menu.Item></Menu.Content></Menu.Root>`,
  'React Aria Checkbox': `<Aria.Checkbox onChange={chosen}>Large</Aria.Checkbox>`,
  'React Aria Select': `<Aria.Select aria-label="Size" onChange={chosen}><Aria.Button>Size</Aria.Button><Aria.Popover><Aria.ListBox>
    {SIZES.map((size) => <Aria.ListBoxItem id={size}>{size}</Aria.ListBoxItem>)}</Aria.ListBox></Aria.Popover></Aria.Select>`,
  'Headless UI Listbox': `<Headless.Listbox onChange={chosen}><Headless.ListboxButton>Size</Headless.ListboxButton><Headless.ListboxOptions>
    {SIZES.map((size) => <Headless.ListboxOption value={size}>{size}</Headless.ListboxOption>)}</Headless.ListboxOptions></Headless.Listbox>`,
  'Ant Design Select': `<Ant.Select style={{ width: 400 }} onChange={chosen} options={SIZES.map((value) => ({ value }))} />`,
}

const APP = {
  'index.html': HTML.replace('./main.js', '/main.jsx'),
  'vite.config.js': `import belay from '@belay/vite'
    export default { define: { RELEASE: process.env.RELEASE ?? 1 }, plugins: [${LINE}] }`,
  'Help.jsx': 'export default () => `Help of release ${RELEASE}`',
  'main.jsx': `
    import { Component, lazy, Suspense, useState } from 'react'
    import { createRoot } from 'react-dom/client'
    import * as Headless from '@headlessui/react'
    import * as Mui from '@mui/material'
    import * as Ant from 'antd'
    import { Checkbox, DropdownMenu as Menu, RadioGroup, Select, Slider } from 'radix-ui'
    import * as Aria from 'react-aria-components'

    const Help = lazy(() => import('./Help.jsx'))
    const SIZES = ['Small', 'Large']
    const chosen = () => (window.hasChosen = true)
    const CONTROLS = { ${Object.entries(CONTROLS).map(([name, control]) => `'${name}': ${control}`)} }
    class Boundary extends Component {
      static getDerivedStateFromError = () => ({ hasFailed: true })
      render() { return !this.state?.hasFailed && <Suspense>{this.props.children}</Suspense> }
    }
    function App() {
      const [isOpen, setIsOpen] = useState(!!location.hash)
      return <>
        <a href="#help" onClick={() => setIsOpen(true)}>Open</a>
        <main style={{ width: 400 }}>{CONTROLS[decodeURI(location.search.slice(1))]}</main>
        <Boundary>{isOpen && <Help />}</Boundary>
      </>
    }
    createRoot(document.getElementById('root')).render(<App />)`,
}

const clickLarge = (page) => page.getByText('Large').last().click()

const pickLarge = async (page) => {
  await page.locator('main').locator('button, [role=combobox]').first().click()
  await clickLarge(page)
}

const dragOnTrack = async (page) => {
  const { x, y, height } = await page.locator('main > *').first().boundingBox()
  await page.mouse.move(x + 200, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + 300, y + 200)
  await page.mouse.up()
}

const byKeys =
  (...keys) =>
  async (page) => {
    await page.getByText('Open').focus()
    for (const key of ['Tab', ...keys]) await page.keyboard.press(key, { delay: 150 })
  }

inChromium('after a deploy', (open) => {
  let releases
  beforeAll(async () => {
    const { root, remove } = newProject(APP)
    releases = [await viteBuild(root), await viteBuild(root, { outDir: 'next', RELEASE: 2 })]
    return remove
  })

  async function useAndOpen(name, operate) {
    const site = await serve(releases[0].folder)
    const page = await open(`${site.url}?${name}`, { expected: /dynamically imported/ })
    await page.getByText('Open').waitFor()
    await operate(page)
    await page.waitForFunction(() => window.hasChosen, null, { timeout: 5000 })
    site.deploy(releases[1].folder)
    await page.getByText('Open').click()
    return page
  }

  test.each([
    ['MUI Select', 'pointer', pickLarge],
    ['MUI Select', 'keyboard', byKeys('Enter', 'ArrowDown', 'Enter')],
    ['MUI Autocomplete', 'pointer', pickLarge],
    ['MUI Autocomplete', 'keyboard', byKeys('ArrowDown', 'ArrowDown', 'Enter')],
    ['MUI Slider', 'pointer', dragOnTrack],
    ['MUI Slider', 'keyboard', byKeys('ArrowRight')],
    ['MUI Switch', 'keyboard', byKeys('Space')],
    ['Radix Select', 'pointer', pickLarge],
    ['Radix Select', 'keyboard', byKeys('Enter', 'ArrowDown', 'Enter')],
    ['Radix Select', 'first letter', byKeys('l')],
    ['Radix Checkbox', 'label', clickLarge],
    ['Radix Checkbox', 'keyboard', byKeys('Space')],
    ['Radix RadioGroup', 'pointer', clickLarge],
    ['Radix Slider', 'pointer', dragOnTrack],
    ['React Aria Checkbox', 'pointer', clickLarge],
    ['React Aria Select', 'pointer', pickLarge],
    ['Headless UI Listbox', 'pointer', pickLarge],
    ['Headless UI Listbox', 'keyboard', byKeys('Space', 'ArrowDown', 'Enter')],
    ['Ant Design Select', 'pointer', pickLarge],
    ['Ant Design Select', 'keyboard', byKeys('Enter', 'ArrowDown', 'Enter')],
  ])('a choice in a %s by %s holds the reload, with the notice', async (name, _, operate) => {
    const page = await useAndOpen(name, operate)
    await sees(page, 'A new version is ready')
    expect(page.loads).toBe(1)
  })

  test.each([
    ['MUI Tabs', clickLarge],
    ['Radix DropdownMenu', pickLarge],
  ])('the use of %s holds nothing', async (name, operate) => {
    await sees(await useAndOpen(name, operate), 'Help of release 2')
  })
})
