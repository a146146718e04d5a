import type { LazyExoticComponent } from 'react'
import type { AnyComponent } from '../internal/wrap'
import type { LazyOptions, Prefetch } from '../chunks/options'

/** The names of a module's exports that can be rendered. */
export type ComponentName<Module> = {
  [Name in keyof Module]: Module[Name] extends AnyComponent ? Name : never
}[keyof Module] &
  string

export type ComponentOf<Module, Name> = Extract<Module[Name & keyof Module], AnyComponent>

export interface ExportOption<Name> {
  /** The name of the export to render. Default `'default'`. */
  export: Name
}

export type LazyComponent<Component extends AnyComponent> = LazyExoticComponent<Component> & {
  /** Loads the module now. A failure rejects, and is not remembered. */
  load: () => Promise<void>
  /** Like `load`, but never rejects. */
  prefetch: Prefetch
}

export interface Lazy {
  <Component extends AnyComponent>(
    load: () => Promise<{ default: Component }>,
    options?: LazyOptions & Partial<ExportOption<'default'>>,
  ): LazyComponent<Component>
  <Module, Name extends ComponentName<Module>>(
    load: () => Promise<Module>,
    options: LazyOptions & ExportOption<Name>,
  ): LazyComponent<ComponentOf<Module, Name>>
  /** A `lazy` with these defaults. Its `on…` callbacks run after the component's own. */
  create: (defaults: LazyOptions) => Lazy
}
