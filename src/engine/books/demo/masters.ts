import { date } from '../../values/calendar';
import { decimal } from '../../values/decimal';
import { dueAfter } from '../../values/due-date';
import { sysName } from '../../values/names';
import { quantity, rate } from '../../values/quantity';
import { PRIMARY } from '../master-table';
import { copyInto } from '../members';
import { addPredefined } from '../predefined';
import type { StoredBooks } from '../stored-books';
import type { Units } from '../units';
import { batchOf } from './documents';
import { openingLot } from './inventory';
import { build, money, total, type ObjectLiteral } from './literals';
import {
  BANK,
  BRANCHES,
  CARTON,
  FIRST_DAY,
  GODOWNS,
  COMPANY_GSTIN,
  HOME_STATE,
  OVERSEAS,
  PAN,
  PRICE_LEVEL,
} from './business';
import type { Party, Product, Business } from './business';

export const openingBill = (party: Party): { name: string; day: number } => ({
  name: `24-25/${party.gstin.slice(8, 11)}`,
  day: FIRST_DAY - 1 - (Number(party.gstin.slice(9, 11)) % 25),
});

const COMPANY: ObjectLiteral = {
  Name: 'Sahyadri Traders',
  GUID: '5a11ad21-7d10-4c3e-9b52-0de302025026',
  Address: ['Gala 14, Market Yard', 'Gultekdi, Pune'],
  StateName: HOME_STATE,
  CountryName: 'India',
  PinCode: '411037',
  PhoneNumber: '020 5550 0142',
  Email: 'accounts@sahyadri.example',
  Website: 'www.sahyadri.example',
  IncomeTaxNumber: PAN,
  GSTRegNumber: COMPANY_GSTIN,
  GSTRegistrationType: 'Regular',
  CurrencyName: '₹',
  StartingFrom: date(FIRST_DAY),
  BooksFrom: date(FIRST_DAY),
  IsMultiGodownOn: true,
  IsBatchWiseOn: true,
  PriceLevel: [PRICE_LEVEL],
};

const EXPENSES = [
  'Rent',
  'Salaries',
  'Electricity',
  'Delivery Expenses',
  'Bank Charges',
  'Depreciation',
  'Round Off',
];

const CONTACTS = ['Anil', 'Farida', 'Gopal', 'Harpreet', 'Lata', 'Meena', 'Rahul', 'Sunita', 'Vikram'];

const BANK_DETAILS: ObjectLiteral = {
  BankAccHolderName: 'Sahyadri Traders',
  BankDetails: '004105550142',
  IFSCode: 'DECN0000041',
  BranchName: 'Market Yard, Pune',
  BankingConfigBank: 'Deccan Bank',
};

const OVERSEAS_LEDGER: ObjectLiteral = {
  Name: OVERSEAS.name,
  Parent: 'Overseas Customers',
  IsBillWiseOn: true,
  MailingName: OVERSEAS.name,
  Address: OVERSEAS.address,
  CountryName: OVERSEAS.country,
  CurrencyName: '$',
  LedgerContact: 'Samir',
  Email: 'accounts@oasis.example',
  BillCreditPeriod: '60 Days',
};

function partyLedger(party: Party, sign: 1 | -1, index: number): ObjectLiteral {
  const bill = openingBill(party);
  const opening = party.opening > 0 ? money(sign * party.opening) : undefined;
  const mailbox = /^[a-z]+/i.exec(party.name)?.[0].toLowerCase();
  return {
    Name: party.name,
    Parent: party.group,
    OpeningBalance: opening,
    IsBillWiseOn: true,
    MailingName: party.name,
    Address: party.address,
    LedStateName: party.state,
    CountryName: 'India',
    PinCode: party.pinCode,
    PartyGSTIN: party.gstin,
    GSTRegistrationType: 'Regular',
    IncomeTaxNumber: party.gstin.slice(2, 12),
    Email: mailbox && `accounts@${mailbox}.example`,
    LedgerContact: CONTACTS[index % CONTACTS.length],
    PriceLevel: sign < 0 ? PRICE_LEVEL : undefined,
    PaymentDetails:
      sign > 0
        ? [
            {
              AccountNumber: `0${party.pinCode}${party.gstin.slice(7, 11)}`,
              IFSCode: `DECN0${party.pinCode}`,
              BankName: 'Deccan Bank',
              PaymentFavouring: party.name,
            },
          ]
        : undefined,
    LedgerMobile: `55501 ${String(10_000 + index * 37).slice(-5)}`,
    BillCreditPeriod: `${party.creditDays} Days`,
    CreditLimit: sign < 0 ? money(-party.creditDays * 10_000_00) : undefined,
    BillAllocations: opening && [
      {
        Name: bill.name,
        BillDate: date(bill.day),
        BillCreditPeriod: dueAfter(party.creditDays, 'days', bill.day),
        OpeningBalance: opening,
      },
    ],
  };
}

function ledgers({ scale, customers, suppliers, products }: Business): ObjectLiteral[] {
  const scaled = (rupees: number): number => Math.round(rupees * Math.max(scale, 1)) * 100;
  const opened: [string, string, number][] = [
    ['Cash', 'Cash-in-Hand', -scaled(48_500)],
    [BANK, 'Bank Accounts', -scaled(9_64_200)],
    ['Delivery Vans', 'Fixed Assets', -scaled(6_40_000)],
    ['Furniture & Fixtures', 'Fixed Assets', -scaled(1_85_000)],
    ['Warehouse Deposit', 'Deposits (Asset)', -scaled(1_50_000)],
    ['Vehicle Loan', 'Secured Loans', scaled(3_60_000)],
  ];
  const owed = (party: Party): number => party.opening;
  const stock = total(products, (each) => openingLot(each).count * each.cost);
  const capital = stock + total(customers, owed) - total(suppliers, owed) - total(opened, (each) => each[2]);
  opened.push(["Partners' Capital", 'Capital Account', capital]);
  return [
    ...opened.map(([Name, Parent, paise]) => ({
      Name,
      Parent,
      OpeningBalance: money(paise),
      ...(Name === BANK && BANK_DETAILS),
    })),
    ...['Local Sales', 'Interstate Sales', 'Export Sales'].map((Name) => ({
      Name,
      Parent: 'Sales Accounts',
      IsCostCentresOn: true,
    })),
    ...['Local Purchases', 'Interstate Purchases'].map((Name) => ({ Name, Parent: 'Purchase Accounts' })),
    { Name: 'Freight Inward', Parent: 'Direct Expenses' },
    { Name: 'Interest Received', Parent: 'Indirect Incomes' },
    ...EXPENSES.map((Name, index) => ({
      Name,
      Parent: 'Indirect Expenses',
      IsCostCentresOn: index < 4,
      ...(Name === 'Round Off' && { RoundingMethod: 'Normal Rounding', RoundingLimit: decimal(1) }),
    })),
    ...['Output', 'Input'].flatMap((way) =>
      ['CGST', 'SGST', 'IGST'].map((tax) => ({
        Name: `${way} ${tax}`,
        Parent: 'Duties & Taxes',
        TaxType: 'GST',
        GSTDutyHead: tax === 'SGST' ? 'SGST/UTGST' : tax,
      })),
    ),
    ...customers.map((each, index) => partyLedger(each, -1, index)),
    ...suppliers.map((each, index) => partyLedger(each, 1, customers.length + index)),
    OVERSEAS_LEDGER,
  ];
}

function itemDetails(product: Product): ObjectLiteral {
  const ApplicableFrom = date(FIRST_DAY);
  const RateDetails = ['CGST', 'SGST/UTGST', 'IGST'].map((head) => ({
    GSTRateDutyHead: head,
    GSTRateValuationType: 'Based on Value',
    GSTRate: decimal(head === 'IGST' ? product.gst : product.gst / 2),
  }));
  return {
    Name: product.name,
    Parent: product.group,
    BaseUnits: product.unit,
    ...(product.bag && { AdditionalUnits: 'Bag', Conversion: decimal(1), Denominator: decimal(product.bag) }),
    CostingMethod: product.name.endsWith('Cardamom') ? 'FIFO' : 'Avg. Cost',
    ...(product.shelfMonths && { IsBatchWiseOn: true, HasMfgDate: true, IsPerishableOn: true }),
    GSTApplicable: sysName('Applicable'),
    GSTTypeOfSupply: 'Goods',
    GSTDetails: [
      { ApplicableFrom, Taxability: 'Taxable', HSNCode: product.hsn, StatewiseDetails: [{ RateDetails }] },
    ],
    HSNDetails: [{ ApplicableFrom, HSNCode: product.hsn, HSN: product.hsnDescription }],
  };
}

export function addMasters(store: StoredBooks, units: Units, business: Business): void {
  const { types } = store;
  const add = (typeName: string, literals: readonly ObjectLiteral[]): void => {
    const table = store.tableNamed(typeName);
    for (const literal of literals) table.add(build(types, table.type, literal));
  };
  const under = (Parent: string, ...names: string[]): ObjectLiteral[] =>
    names.map((Name) => ({ Name, Parent }));
  const unit = (Name: string, OriginalName: string, places = 0): ObjectLiteral => ({
    Name,
    OriginalName,
    IsSimpleUnit: true,
    DecimalPlaces: decimal(places),
  });

  copyInto(store.company, build(types, store.company.type, COMPANY));
  add('Godown', under(PRIMARY, ...GODOWNS));
  add('Cost Category', [{ Name: 'Branches', AllocateRevenue: true }]);
  add(
    'Cost Centre',
    BRANCHES.map((Name) => ({ Name, Parent: PRIMARY, Category: 'Branches' })),
  );
  add('Ledger', ledgers(business));
  addPredefined(store);
  add(
    'Group',
    under('Sundry Debtors', 'Maharashtra Customers', 'Interstate Customers', 'Overseas Customers'),
  );
  add('Currency', [
    {
      Name: '$',
      MailingName: 'USD',
      ExpandedSymbol: 'US Dollars',
      DecimalSymbol: 'cents',
      DecimalPlaces: decimal(2),
    },
  ]);
  add('Voucher Type', under('Sales', 'Counter Sale'));
  add('Unit', [
    unit('Nos', 'Numbers'),
    unit('kg', 'Kilograms', 3),
    unit('Pkt', 'Packets'),
    unit('Bag', 'Bags'),
    unit('Box', 'Boxes'),
  ]);
  add('Unit', [{ Name: CARTON, BaseUnits: 'Box', AdditionalUnits: 'Nos', Conversion: decimal(12) }]);
  add('Stock Group', [
    ...under(PRIMARY, 'Food', 'Home Care'),
    ...under('Food', 'Staples', 'Edible Oils', 'Spices', 'Beverages'),
  ]);

  for (const product of business.products) {
    const details = itemDetails(product);
    const own = units.ofItem(build(types, store.items.type, details));
    const lot = openingLot(product);
    const price = (share: number) => rate(decimal(Math.round((product.price * share) / 100) / 100), own);
    const bulk = quantity(decimal(product.lot * 2), own);
    const opening = {
      OpeningBalance: quantity(decimal(lot.count), own),
      OpeningRate: rate(decimal(product.cost / 100), own),
      OpeningValue: money(-lot.count * product.cost),
    };
    add('Stock Item', [
      {
        ...details,
        ...opening,
        ReorderBase: bulk,
        BatchAllocations: [{ GodownName: GODOWNS[product.home], ...batchOf(lot), ...opening }],
        StandardPriceList: [{ Date: date(FIRST_DAY), Rate: price(100) }],
        FullPriceList: [
          {
            Date: date(FIRST_DAY),
            PriceLevel: PRICE_LEVEL,
            PriceLevelList: [
              { EndingAt: bulk, Rate: price(100) },
              { StartingFrom: bulk, Rate: price(97) },
            ],
          },
        ],
      },
    ]);
  }
}
