import type { DataType } from '../../values/value';

/** What we know of one kind of object before any file is read. */
export interface Kind {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Exists on its own, not inside another object. */
  readonly primary?: boolean;
  /**
   * Common members, separated by white space, the most often filled first so that objects stay short.
   * `Name` is text, `Name:amount` has a data type, `Name>Kind` names a master, `Name[Kind]` is a
   * sub-collection and `Name[]` is a list of plain values.
   */
  readonly members: string;
}

/** One entry of `Kind.members`. */
export interface Declaration {
  readonly name: string;
  readonly dataType?: DataType;
  readonly refers?: string;
  readonly holds?: string;
}

const master = (name: string, members: string, ...aliases: string[]): Kind => ({
  name,
  aliases,
  primary: true,
  members: `Name GUID MasterID:number AlterID:number ${members} ReservedName Narration SortPosition:number
    LanguageName[LanguageName]`,
});

const NATURE = `IsRevenue:logical IsDeemedPositive:logical AffectsGrossProfit:logical AffectsStock:logical
  IsBillWiseOn:logical IsCostCentresOn:logical`;
const TAXES = 'GSTApplicable GSTTypeOfSupply GSTDetails[GSTDetails] HSNDetails[HSNDetails]';
const MONEY = 'OpeningBalance:amount ClosingBalance:amount';
const STOCK = `OpeningBalance:quantity OpeningRate:rate OpeningValue:amount ClosingBalance:quantity
  ClosingRate:rate ClosingValue:amount`;
const UNITS = 'BaseUnits>Unit AdditionalUnits>Unit Conversion:number';

export const KINDS: readonly Kind[] = [
  {
    name: 'Company',
    primary: true,
    members: `Name GUID MasterID:number AlterID:number MailingName BasicCompanyFormalName Address[] StateName
      CountryName PinCode PhoneNumber MobileNumbers[] Email Website IncomeTaxNumber GSTRegNumber
      GSTRegistrationType CurrencyName StartingFrom:date BooksFrom:date CompanyNumber:number LogoPath
      IsSecurityOn:logical IsBatchWiseOn:logical IsMultiGodownOn:logical IsIntegrated:logical
      IsInventoryOn:logical StdStatedFrom:date StdStatedTo:date StdAgreedFigures:number`,
  },
  master('Group', `Parent>Group ${NATURE} IsSubLedger:logical ${MONEY} ${TAXES}`),
  master(
    'Ledger',
    `Parent>Group ${MONEY} ${NATURE} MailingName Address[] LedStateName CountryName PinCode PartyGSTIN
    GSTRegistrationType IncomeTaxNumber Email EmailCC LedgerContact LedgerPhone LedgerMobile LedgerFax Website
    Description BillCreditPeriod CreditLimit:amount PriceLevel TaxType GSTDutyHead RateOfTaxCalculation:number
    BankDetails IFSCode BranchName CurrencyName ${TAXES} BillAllocations[LedgerBillAllocation]
    LedgerClosingValues[LedgerClosingValue] LedMailingDetails[LedMailingDetails]
    LedGSTRegDetails[LedGSTRegDetails] RoundingMethod RoundingLimit:number`,
  ),
  master('Stock Group', `Parent>StockGroup ${UNITS} IsAddable:logical ${STOCK} ${TAXES}`),
  master('Stock Category', `Parent>StockCategory ${STOCK}`),
  master(
    'Stock Item',
    `Parent>StockGroup Category>StockCategory ${UNITS} Denominator:number ${STOCK} CostingMethod Description
    PartNo[] ReorderBase:quantity IsBatchWiseOn:logical ${TAXES} BatchAllocations[ItemBatchAllocation]
    StandardCostList[CostPriceList] StandardPriceList[CostPriceList] HasMfgDate:logical IsPerishableOn:logical
    FullPriceList[FullPriceList]`,
  ),
  master('Unit', `${UNITS} IsSimpleUnit:logical DecimalPlaces:number OriginalName`),
  master('Godown', `Parent>Godown Address[] ${STOCK}`, 'Location'),
  master('Cost Category', `AllocateRevenue:logical AllocateNonRevenue:logical ${MONEY}`),
  master('Cost Centre', `Parent>CostCentre Category>CostCategory ForPayroll:logical ${MONEY}`, 'Cost Center'),
  master(
    'Currency',
    `MailingName OriginalName ExpandedSymbol DecimalSymbol DecimalPlaces:number IsSuffix:logical
    InMillions:logical DailyStdRates[ExchangeRates] DailySellingRates[ExchangeRates]
    DailyBuyingRates[ExchangeRates]`,
  ),
  master(
    'Voucher Type',
    `Parent>VoucherType NumberingMethod IsDeemedPositive:logical IsActive:logical AffectsStock:logical
    IsOptional:logical EffectiveDate:logical VchPrintTitle`,
  ),
  ...['Tax Unit', 'Budget', 'Scenario', 'Attendance Type', 'GST Classification', 'Tax Classification'].map(
    (name) => master(name, ''),
  ),
  {
    name: 'Voucher',
    primary: true,
    members: `Date:date VoucherTypeName>VoucherType VoucherNumber GUID MasterID:number AlterID:number
      PartyLedgerName>Ledger Narration AllLedgerEntries[LedgerEntry] LedgerEntries[LedgerEntry]
      AllInventoryEntries[InventoryEntry] IsInvoice:logical PersistedView Reference PartyName PartyGSTIN
      StateName PlaceOfSupply ReferenceDate:date EffectiveDate:date IsCancelled:logical IsOptional:logical
      IsPostDated:logical InventoryEntries[InventoryEntry] InventoryEntriesIn[InventoryEntry]
      InventoryEntriesOut[InventoryEntry] Amount:amount Address[] BasicBuyerName BasicBuyerAddress[]
      BasicOrderTerms[] BasicShippedBy BasicFinalDestination BasicDueDateOfPymt BillOfLadingNo
      BillOfLadingDate:date GSTRegistrationType PriceLevel IsDeemedPositive:logical`,
  },
  {
    name: 'Bill',
    primary: true,
    members: `Name Parent LedgerName BillDate:date BillCreditPeriod:duedate ${MONEY} IsAdvance:logical
      LedgerEntries[Voucher]`,
  },
  {
    name: 'Batch',
    aliases: ['Batches'],
    primary: true,
    members: 'Name BatchName Parent StockItemName GodownName MfdOn:date ExpiryPeriod:duedate',
  },
  {
    name: 'Ledger Entry',
    members: `LedgerName>Ledger IsDeemedPositive:logical Amount:amount IsPartyLedger:logical
      BillAllocations[BillAllocation] CategoryAllocations[CategoryAllocation] BankAllocations[BankAllocation]
      InventoryAllocations[InventoryEntry]`,
  },
  {
    name: 'Inventory Entry',
    members: `StockItemName>StockItem IsDeemedPositive:logical Amount:amount ActualQty:quantity
      BilledQty:quantity Rate:rate BatchAllocations[BatchAllocation] AccountingAllocations[LedgerEntry]
      Discount:number CategoryAllocations[CategoryAllocation] BasicUserDescription[]`,
  },
  {
    name: 'Batch Allocation',
    members: `GodownName>Godown BatchName Amount:amount ActualQty:quantity BilledQty:quantity
      DestinationGodownName>Godown TrackingNumber OrderNo OrderDueDate:duedate MfdOn:date ExpiryPeriod:duedate`,
  },
  { name: 'Bill Allocation', members: 'Name BillType Amount:amount BillCreditPeriod:duedate BillDate:date' },
  {
    name: 'Bank Allocation',
    members: `Date:date InstrumentDate:date InstrumentNumber TransactionType Amount:amount PaymentFavouring
      Name BankName`,
  },
  {
    name: 'Category Allocation',
    members: 'Category>CostCategory IsDeemedPositive:logical CostCentreAllocations[CostCentreAllocation]',
  },
  { name: 'Cost Centre Allocation', members: 'Name>CostCentre Amount:amount' },
  {
    name: 'Ledger Bill Allocation',
    members: 'Name BillDate:date BillCreditPeriod:duedate OpeningBalance:amount IsAdvance:logical',
  },
  {
    name: 'Item Batch Allocation',
    members: 'GodownName>Godown BatchName OpeningBalance:quantity OpeningRate:rate OpeningValue:amount',
  },
  { name: 'Ledger Closing Value', members: 'Date:date Amount:amount' },
  { name: 'Exchange Rates', members: 'SpecifiedRate:exchangerate TransactedRate:exchangerate' },
  { name: 'Cost Price List', members: 'Date:date Rate:rate' },
  { name: 'Full Price List', members: 'Date:date PriceLevel PriceLevelList[PriceLevelList]' },
  { name: 'Price Level List', members: 'StartingFrom:quantity EndingAt:quantity Rate:rate Discount:number' },
  { name: 'Language Name', members: 'Name[] LanguageID:number' },
  {
    name: 'GST Details',
    members: 'ApplicableFrom:date Taxability HSNCode StatewiseDetails[StatewiseDetails]',
  },
  { name: 'HSN Details', members: 'ApplicableFrom:date HSNCode HSN' },
  { name: 'Statewise Details', members: 'StateName RateDetails[RateDetails] GSTSlabRates[GSTSlabRates]' },
  { name: 'GST Slab Rates', members: 'ToItemRate:number Taxability RateDetails[RateDetails]' },
  {
    name: 'Rate Details',
    members: 'GSTRateDutyHead GSTRateValuationType GSTRate:number GSTRatePerUnit:number',
  },
  { name: 'Led Mailing Details', members: 'ApplicableFrom:date MailingName Address[] State Country PinCode' },
  { name: 'Led GST Reg Details', members: 'ApplicableFrom:date GSTIN GSTRegistrationType State' },
];

export function declarations(kind: Kind): Declaration[] {
  return [...kind.members.matchAll(/(\w+)(?::(\w+)|>(\w+)|\[(\w*)\])?/g)].map(
    ([, name = '', type = 'string', refers, holds]) =>
      holds === undefined ? { name, dataType: type as DataType, refers } : { name, holds: holds || name },
  );
}
