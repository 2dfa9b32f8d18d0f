import { createComponent, createEnvironmentInjector } from '@angular/core'
import { createApplication } from '@angular/platform-browser'
import { QueryClient, provideTanStackQuery } from '@tanstack/angular-query-experimental'

const application = await createApplication()

function mount(component, hostElement, client, control) {
  const environmentInjector = createEnvironmentInjector([provideTanStackQuery(client)], application.injector)
  const ref = createComponent(component, { environmentInjector, hostElement })
  control(ref.instance.controls((name, value) => ref.setInput(name, value)))
  application.attachView(ref.hostView)
  return () => ref.destroy()
}

export default { QueryClient, mount }
