/** The library whose families are fetched when they are first needed. Only the page's build can bundle it. */
export { ON_DEMAND_LIBRARY } from '../session/on-demand-library';
