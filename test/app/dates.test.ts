import { spawnSync } from 'node:child_process'

// A process reads its time zone once, so each machine is a process of its own.
const PROGRAM = `
  const { $key } = require('query-autokey')
  const dayjs = require('dayjs')
  const moment = require('moment-timezone')
  const { DateTime } = require('luxon')
  dayjs.extend(require('dayjs/plugin/utc'))
  dayjs.extend(require('dayjs/plugin/timezone'))

  const at = '2024-01-15T23:30:00.000Z'
  const values = (make) => ({
    local: make(at),
    backToLocal: make(at).tz('Asia/Tokyo').local(),
    utc: make(at).utc(),
    ahead: make(at).utcOffset(120),
    behind: make(at).utcOffset(-120),
    tokyo: make(at).tz('Asia/Tokyo'),
    london: make(at).tz('Europe/London'),
    denver: make(at).tz('America/Denver'),
    phoenix: make(at).tz('America/Phoenix'),
  })
  const luxon = ['Asia/Tokyo', 'Europe/Berlin'].map((zone) => DateTime.fromISO(at, { zone }))
  console.log(JSON.stringify($key([{ dayjs: values(dayjs), moment: values(moment), luxon }])[0]))`

const INSTANT = '2024-01-15T23:30:00.000Z'
const zoned = (offset, zone = '') => ({ $$: 'zoned', value: [INSTANT, offset, zone] })
const KEYS = {
  local: { $$: 'Object', value: INSTANT },
  backToLocal: { $$: 'Object', value: INSTANT },
  utc: zoned(0),
  ahead: zoned(120),
  behind: zoned(-120),
  tokyo: zoned(540, 'Asia/Tokyo'),
  london: zoned(0, 'Europe/London'),
  denver: zoned(-420, 'America/Denver'),
  phoenix: zoned(-420, 'America/Phoenix'),
}

test.each(['UTC', 'Asia/Tokyo', 'America/Denver'])(
  'one instant has a key for each zone, and the same ones on a machine in %s',
  (TZ) => {
    const options = { cwd: __dirname, env: { ...process.env, TZ }, encoding: 'utf8' } as const
    const { stdout, stderr } = spawnSync(process.execPath, ['-e', PROGRAM], options)
    expect(stderr).toBe('')
    expect(JSON.parse(stdout)).toEqual({
      dayjs: KEYS,
      moment: KEYS,
      luxon: [
        { $$: 'Object', value: '2024-01-16T08:30:00.000+09:00' },
        { $$: 'Object', value: '2024-01-16T00:30:00.000+01:00' },
      ],
    })
  },
)
