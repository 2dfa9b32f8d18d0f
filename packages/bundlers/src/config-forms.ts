/** Applies `change` to a config that is an object, or a promise or a function that gives one. */
export function changeConfig<Plain extends object>(config: object, change: (config: Plain) => Plain): object {
  const next = (inner: object): object => changeConfig(inner, change)
  if (typeof config === 'function')
    return (...args: unknown[]) => next(Reflect.apply(config, undefined, args) as object)
  return config instanceof Promise ? config.then(next) : change(config as Plain)
}
