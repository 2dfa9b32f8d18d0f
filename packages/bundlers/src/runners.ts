// What Jest's transformer and Node's hook share. Neither has a bundler to tell it the root or to show its messages.
import { packageFolderOf } from '@query-autokey/config'
import type { Options } from '@query-autokey/core'
import { type Settings, settingsFor } from './settings'

/** A build's root is its package's folder, while tests may start from a folder inside that. */
export const runnerSettings = (given: Options, folder: string): Settings =>
  settingsFor(given, {
    root: packageFolderOf(folder) ?? folder,
    isDevelopment: process.env.NODE_ENV === 'development',
  })

export const inlineMapComment = (map: object): string =>
  `\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`
