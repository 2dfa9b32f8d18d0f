import { packageBuild } from '../../scripts/package-build.mts'

export default { ...packageBuild, platform: 'neutral', target: 'es2020' }
