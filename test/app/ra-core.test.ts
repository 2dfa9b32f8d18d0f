import { spawnSync } from 'node:child_process'
import { basename, join } from 'node:path'
import { compilers, resolveBuilt } from '../support/compile'

/** How many tests each file holds in ra-core 5.15.7, and the one of ours that shows the plugin is on. */
const SPECS = {
  'Authenticated.spec.tsx': 4,
  'CanAccess.spec.tsx': 8,
  'addRefreshAuthToAuthProvider.spec.ts': 7,
  'useAuthState.spec.tsx': 3,
  'useAuthenticated.spec.tsx': 4,
  'useCanAccess.spec.tsx': 11,
  'useCanAccessCallback.spec.tsx': 4,
  'useCanAccessResources.spec.tsx': 4,
  'useCheckAuth.spec.tsx': 5,
  'useGetIdentity.spec.tsx': 5,
  'useHandleAuthCallback.spec.tsx': 5,
  'useLogin.spec.tsx': 4,
  'useLogout.spec.tsx': 4,
  'useLogoutIfAccessDenied.spec.tsx': 9,
  'usePermissions.spec.tsx': 7,
  'useRequireAccess.spec.tsx': 9,
  'useGetList.spec.tsx': 13,
  'useGetMany.spec.tsx': 14,
  'useGetManyAggregate.spec.tsx': 22,
  'useGetManyReference.spec.tsx': 13,
  'useGetOne.spec.tsx': 13,
  'useGetRecordId.spec.tsx': 6,
  'plugin-is-on.spec.tsx': 1,
}

test.each(Object.keys(compilers))(
  "ra-core's auth and useGet specs pass with the %s plugin on, with default options",
  (plugin) => {
    const config = join(__dirname, 'ra-core/jest.config.mjs')
    const { stdout, stderr, status } = spawnSync(
      process.execPath,
      [resolveBuilt('jest/bin/jest'), '--config', config, '--runInBand', '--json'],
      { env: { ...process.env, PLUGIN: plugin }, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 540_000 },
    )
    if (status !== 0) throw new Error(`Jest ended with status ${status}:\n${stderr.slice(-20_000)}`)

    const passed = JSON.parse(stdout).testResults.map(({ name, assertionResults }) => [
      basename(name),
      assertionResults.filter(({ status }) => status === 'passed').length,
    ])
    expect(Object.fromEntries(passed)).toEqual(SPECS)
    // Only the plugin can have said this, and only by reading ra-core's own source in that run.
    expect(stderr).toMatch(
      /ra-core\/src\/auth\/useCanAccess\.ts:\d+:\d+: warning: \[query-autokey\/hidden-input\]/,
    )
  },
  600_000,
)
