// What ra-core's source imports but does not install: its devDependencies, and the runtime that compiled code
// calls. Its specs use matchers that the `expect` of Jest 30 has dropped, while Jest itself must keep that one.
const INSTALLED_HERE = ['expect', '@testing-library/react', 'query-autokey']

module.exports = (specifier, options) => {
  const isOurs = INSTALLED_HERE.includes(specifier) && /ra-core[\\/]src\b/.test(options.basedir)
  return options.defaultResolver(specifier, isOurs ? { ...options, basedir: __dirname } : options)
}
