import { CATALOGUE } from '../catalogue';
import { ON_DEMAND_FAMILIES } from '../library/on-demand';
import { Library } from '../program/library';

export const ON_DEMAND_LIBRARY = new Library(CATALOGUE, ON_DEMAND_FAMILIES);
