import { reactRouter } from '@react-router/dev/vite'
import autokey from 'query-autokey/vite'

export default { plugins: [reactRouter(), autokey()] }
