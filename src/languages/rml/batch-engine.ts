export { engine } from './engine';
