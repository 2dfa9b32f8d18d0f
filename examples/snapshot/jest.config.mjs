export default {
  transform: { '\\.ts$': '@swc/jest' },
}
