export { surveyPlaces } from './survey';
