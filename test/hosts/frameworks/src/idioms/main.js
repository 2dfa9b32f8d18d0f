import './solid'
import './svelte'
import './vue'
