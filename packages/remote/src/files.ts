export { diskFiles } from './files/disk.js'
export type { Files } from './files/file-store.js'
export { s3Files, type S3Api, type S3FilesOptions } from './files/s3.js'
