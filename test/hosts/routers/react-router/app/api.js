export const getGreeting = async (name) => `Hello, ${name}`
