await new Promise((resolve) => setTimeout(resolve, 20))

throw new Error('thrown after an await')
