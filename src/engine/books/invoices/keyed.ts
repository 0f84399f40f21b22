/** What completes a voucher while it is being keyed. The page fetches it when it first opens one. */
export { completeVoucher } from './completion';
export { Keying } from './keying';
