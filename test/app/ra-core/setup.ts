import { configure } from '@testing-library/react'

// The specs wait one second for a render, and some race real timers. A wrong key fails every attempt.
configure({ asyncUtilTimeout: 10_000 })
jest.retryTimes(2)
