import { attempt, outputOf, say } from './commands.mjs'

/**
 * Installs Debian packages, and says whether that worked.
 * @param {string[]} packages
 */
export function installDebianPackages(packages) {
  if (outputOf('apt-get', ['--version']) === undefined) return false
  say(`installing Debian's ${packages.join(', ')}`)
  const options = { env: { DEBIAN_FRONTEND: 'noninteractive' } }
  // Inside a package manager's install, nobody would see the request for a password.
  const sudoFlags = process.stderr.isTTY ? [] : ['--non-interactive']
  /** @param {string[]} args */
  const apt = (args) =>
    process.getuid?.() === 0
      ? attempt('apt-get', args, options)
      : attempt('sudo', [...sudoFlags, 'apt-get', ...args], options)
  // One unreachable source fails the update, and the install may still work.
  apt(['update', '-qq'])
  return apt(['install', '-qq', '-y', '--no-install-recommends', ...packages])
}
