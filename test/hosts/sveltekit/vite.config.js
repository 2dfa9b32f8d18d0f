import { sveltekit } from '@sveltejs/kit/vite'
import queryAutokey from 'query-autokey/vite'

export default { plugins: [sveltekit(), queryAutokey()] }
