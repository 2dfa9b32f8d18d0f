export const HELP = `Usage: query-autokey <command> [paths] [options]

Commands:
  list    Show each query with its position and key, grouped by name
  check   Report the plugins' diagnostics, and what only the whole project shows
  adopt   Print a diff that takes the written keys out of the source
  eject   Print a diff that writes every generated key and keyOf into the source

Paths are files, folders or quoted globs. With none, the working directory is
read, less node_modules and the untracked files that .gitignore names.

Options:
  --config FILE      Take the plugin's options from this JSON file
                     (default: the "query-autokey" field of package.json)
  --exclude GLOB     Leave these files out; repeatable
  --allow CODE       Hide one of the command's own warnings; repeatable
  --max-warnings N   Exit with 1 when there are more than N warnings
  --json             Print JSON
  --reach            With list: show the calls that reach each query
  --write            With adopt or eject: change the files
  --all              With adopt: make every safe move, also one that adds code
  --under-unfollowed With adopt: put the keys that an unreadable filter may
                     reach whole in under(), and do not leave them
  -h, --help         Show this text
  -v, --version      Show the version

Examples:
  query-autokey list src/users
  query-autokey check --max-warnings 0 --exclude '*.test.tsx'
  query-autokey check apps/shop packages --json
  query-autokey adopt --write
  query-autokey eject > keys.diff
  query-autokey eject --write

Exit code: 0 when clean or only warned, 1 on errors, 2 on wrong use.`
