export { sizeFolders } from './size-folders';
export { surveySpace } from './survey-space';
