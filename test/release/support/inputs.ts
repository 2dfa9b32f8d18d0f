import { createHash } from 'node:crypto'
import { basename, dirname, join } from 'node:path'
import { markKeyOfs } from './sites'

/** A fixture is compiled at its first path, wherever its copy is, because ids hash the path. */
export function fixtureJob(root: string, { path, code, options, envName }) {
  const filename = join(root, path)
  return { name: dirname(path), filename, code: markKeyOfs(code, filename), options, envName }
}

export const keylessJobs = (raCoreFiles, deleteKeys) =>
  raCoreFiles
    .filter(({ code }) => code.includes('queryFn'))
    .map(({ filename, code }) => ({
      name: `ra-core/${basename(filename)}`,
      filename,
      code: deleteKeys(code, filename),
      options: {},
    }))

/** ra-core is installed and not copied, so its digest shows that it is still the source that was recorded. */
export const digestOf = (jobs): string =>
  createHash('sha256')
    .update(jobs.map(({ code }) => code).join('\0'))
    .digest('hex')
