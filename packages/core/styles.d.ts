// TypeScript checks that an import such as `import '@meanwhile/core/styles.css'` leads somewhere.
export {}
