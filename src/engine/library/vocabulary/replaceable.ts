/**
 * The names of the library's first release. A program that defined one of them replaced the library's definition in the
 * standard screens too, and so it still does. No name is ever added here.
 */
export const REPLACEABLE_NAMES = `
Border:
  Column Titles, Double Bottom, Double Left, Double Right, Flush Totals, Full Double Bottom, Full Thin Bottom,
  Full Thin Top, Full Thin Top Left, Left Full Thin Bottom, Left Thin Top, Sub Totals, Thick Bottom, Thick Box,
  Thick Cover, Thick Left, Thick Left Right, Thick Right, Thick Top, Thick Top Bottom, Thin Bottom,
  Thin Bottom Left, Thin Bottom Right, Thin Box, Thin Column Titles, Thin Cover, Thin Full Top Left,
  Thin Full Top Left Bottom, Thin Left, Thin Left Right, Thin Left Right Bottom, Thin Left Top Bottom, Thin Right,
  Thin Top, Thin Top Bottom, Thin Top Left, Thin Top Left Bottom, Totals
Button:
  Acct Reports, Add Column, Alter Column, Alter CstCtr, Alter Godown, Alter Group, Alter Ledger, Alter StkCat,
  Alter StkGrp, Alter StkItem, Blank Button, BottomToolBarBtn1, BottomToolBarBtn10, BottomToolBarBtn11,
  BottomToolBarBtn12, BottomToolBarBtn2, BottomToolBarBtn3, BottomToolBarBtn4, BottomToolBarBtn8, BottomToolBarBtn9,
  Budget Analysis, Change Company, Change Date, Change Period, ChangeItem, ChangeView, Create CostCentre,
  Create Godown, Create Group, Create Ledger, Create StockCategory, Create StockGroup, Create StockItem,
  Delete Column, Delete Line Object, DSP AutoColumns, DYBK Chg Vch Type, ExplodeFlag, Export Button,
  F2 Change Period, Field Accept, FilterButton, Form Accept, Form Reject, Inv Reports, LedgerWiseButton,
  Line Explode, Line Object Display, Line Object Enter Alter, Line Object Enter Display, Line Remove,
  Line Show Last Removed, Line Toggle Select, Lines Invert Selection, Lines Select All, Lines Show Removed,
  Lines Unselect All, LogicalToggle, Mail Button, Print Button, Rel Reports, Report Config, Report Operations,
  Save View, Second Blank Button, Upload Button, ValueButton
Collection:
  Active Batches VchExtract, Alias Collection, All Cost Centre, All Items, Company, Company Address,
  Company Details, Company GSTINumber, Company Payables, Company Receivables, Company Vouchers, Contra Vouchers,
  Cost Category, Cost Centre, Currency, Daybook Vouchers of Company, DrCrTable, End of List,
  Extract Alias Collection, Filtered Vouchers of Company, Godown, Group, Group Bills, GSTApplicable, GSTDealerType,
  Indian States, Journal Vouchers, Ledger, Ledger Address, Ledger Bills, List of Companies,
  List of Companies On Disk, List of Cost Categories, List of Cost Centres, List of Currencies, List of Godowns,
  List of Groups, List of Ledgers, List of Primary Companies, List of Stock Categories, List of Stock Groups,
  List of Stock Items, List of Units, List of Voucher Types, New Number, Not Applicable, Output Formats,
  Output Orientations, Parameter Collection, Party Address, Payment Vouchers, Period Collection, Primary,
  Receipt Vouchers, Sales Vouchers, Specific Vouchers of Company, Stock Category, Stock Group, Stock Item,
  Stockable Godown VchExtract, Unit, Voucher Collection, Voucher Type, Vouchers of Company, Vouchers of Group,
  Vouchers of Ledger, Vouchers of Stock Item, YesNoTable
Color:
  Active Tile Border, ActiveHeaderText, Alert Symbol FG Monochrome, Alice Blue, Amber, Amber Primary Cursor,
  Amber Yellow, AppInactiveClr, AppTitleBarBG, AppTitleFG, Aquamarine, Black, Blanched Almond, Blue,
  Border Color For Server, BottomButtonKeyFGClr, BottomButtonTitleFGClr, BottomToolBar BG, CalcBGClr, Carolina Blue,
  Cascade Border Color, Cascade FG Color, CascadeArrowBorderInactive, CascadeArrowSelectedBG, Cerulean Blue,
  CmpTitleFG, CmpZoneTitleBorder, Cyan Blue, Dark Cerulean Blue, DashBoardClr, Deep Blue, Deep Grey, Deeper Grey,
  EditFieldBG, EditFieldBorderFG, Error Red, FormBG, FormClr, Gainsboro White, Geranium, Graph Cursor Border, Green,
  Grey, Grey Light, Grey SearchBar, Iceberg Blue, Inactive Grey, InactiveHeaderText, Indochine, InlineButton Border,
  InlineButtonFocusBG, InlineButtonKeyFG, InlineButtonTitleFG, Jumbo Grey, Karry Orange, Leaf Green, Lemon Chiffon,
  Light Autumn Green, Light Black, Light Cyan, Light Grey, Light Lily Yellow, Light Magenta, Light Ochre Yellow,
  Light Orange, Light Petal Pink, Lily White, Line Selection Monochrome, Magenta, Menu Grey, MenuCursorHotKeyFG,
  MenuHotKeyFG, MenuIndentFG, MenuParentFG, Mid Grey, MsgBG, Nero Shadow, Note Grey, Onahau Blue, Pale Cyan,
  Pale Orange, Pale Sea Green, Pattens Blue, Petal Pink, Popup BG, Popup BG Monochrome, Popup Border,
  Popup Border Monochrome, Popup Cursor BG, Popup Cursor BG Monochrome, Popup Cursor FG Monochrome,
  Popup Cursor Hotkey FG, Popup Cursor Hotkey FG Monochrome, Popup FG, Popup FG Monochrome, Popup Hotkey FG,
  Popup Hotkey FG Monochrome, Popup Inactive FG, Popup Inactive FG Monochrome, Popup Indented FG,
  Popup Indented FG Monochrome, Popup Shortcut FG, Popup Shortcut FG Monochrome, Popup Symbol FG,
  Popup Symbol FG Monochrome, Primary Cursor Monochrome, Primary Cursor On Selected Line Monochrome, QueryBG,
  QueryBox Border, Red, Released Pale Yellow, ReportTitle Color, Right Bar Border, Right ButtonBar BG,
  RightButtonKeyFGClr, RightButtonTitleFGClr, Ruler Grey, Ruler Yellow, Satin Blue, SearchBar Color, SearchBarBG,
  SearchBarButtonBG, SearchBarTxtColor, Server License Color, Sky Blue Lighter, Smalt Blue, Soft Violet,
  Split Cursor Monochrome, Split Cursor On Line Selection, Stone Grey, Stone Wash, Stone Wash Red,
  Stone Wash Yellow, Storm Dust Grey, Strong Cyan Blue, Surf Green, SymbolFG, SysLightClr, ThinLineClr, Tile Border,
  Tile Title, TitleTxt, Top Btn Mgmt, TopButton Border, TopButtonFG, TopButtonInActiveKeyFGClr, TopButtonShortcutFG,
  TopButtonTitleFGClr, TopNonMenuButtonBG, TopNonMenuButtonHoverBG, TopNonMenuButtonInactiveFG,
  TopNonMenuButtonKeyFG, Tory Blue, TrialMenuBG, Tuatara Grey, Very Light Grey, Very Light Magenta,
  Very Light Orange, Very Light Sea Green, VocherTypeClr, Warning Amber, Water Blue, White, Yellow, YesNoQry,
  Zeus Grey, Zoom Preview Pink
Field:
  Amount Field, Amount Forex Field, Backup Destination Template, BillCl, BillDate, BillDue, BillFixed, BillOverdue,
  BillParty, BillRef, Company Password, DSP AccInfo, DSP AccName, DSP ClAmtA, DSP ClCrAmt, DSP ClCrAmtA,
  DSP ClDrAmt, DSP ClDrAmtA, DSP ClQty, DSP ClRate, DSP CompanyAddress, DSP CompanyName, DSP DispName,
  DSP MainDateTitle, DSP PageNo, DSP ReportName, DSP ReportPeriod, DSP ReportSubTitle, DSP StkCl, DSP StkInfo,
  DSP VchCrAmt, DSP VchCrClAmt, DSP VchCrOpAmt, DSP VchCrTotalAmt, DSP VchDate, DSP VchDrAmt, DSP VchDrClAmt,
  DSP VchDrOpAmt, DSP VchDrTotalAmt, DSP VchInAmt, DSP VchInQty, DSP VchLedAccount, DSP VchNumber, DSP VchOutAmt,
  DSP VchOutQty, DSP VchType, DSP VchTypeTitle, Due Date Field, EXPINV AccAmount, EXPINV AccName, EXPINV Amount,
  EXPINV BankBranchName, EXPINV BilledQty, EXPINV Desc, EXPINV HSNSACDetails, EXPINV Logo, EXPINV Rate, EXPINV SLNo,
  EXPINV Total, Form SubTitle, Full Uni Date Field, Group Name, Info Field, Ledger Name, Logical Field, Long Prompt,
  Medium Prompt, MST Name, MV Title, Name Field, Narration Field, Number Field, Output Value, Qty Field,
  Qty Primary Field, Qty Secondary Field, Rate Field, Rate Price Field, Rate Units Field, SCostCentre,
  Short Date Field, Short Name Field, Short Name Title Field, Short Prompt, Simple Field, Simple Prompt, SLedger,
  SStockGroup, SStockItem, Stock Group Name, Stock Item Name, SVCurrentCompany, SVCurrentDate, SVFromDate, SVToDate,
  Symbol Field, Uni Date Field, Voucher Narration Field, Voucher Number Field, Voucher Type Name
Form:
  Balance Sheet, Bills Payable, Bills Receivable, Company Operations, Company Password, Comprehensive Invoice,
  Cost Centre, Day Book, Default, DSP Template, Enable Range Filters, Godown, Group, Group Summary, Ledger,
  Ledger Monthly Summary, Ledger Outstandings, Ledger Vouchers, Modify Variables, Output Configuration,
  Printed Invoice, Profit and Loss, Simple Printed Invoice, Small Size Form, Stock Category, Stock Group,
  Stock Item, Stock Summary, Stock Vouchers, Trial Balance, VCH Display, Voucher, Voucher Register
Formula:
  AllLedName, AllocBillName, AmountWidth, BalancingBreak, BuyerName, CmpCountry, CmpEMail, CmpFormalName,
  CMPGSTCurrRegNumber, CmpMailName, CmpStartDate, CmpStateName, CmpWebsite, ConsigneeName, CostCentreFilter,
  DateWidth, DayBookFilter, Default, DSPDateStr, DSPFromDate, DSPFromDateLessOne, DSPPeriods, DSPToDate, DupCombine,
  DupIgnoreCombine, DupModify, EnglishLanguageID, ExItemRate, FinYrEnding, GSTeInvIRN, GSTItemRate, HasBatchWise,
  HasTrackingNo, HlpConfigureBackupPath, InvHeight, InvItemName, InvoiceInCreate, InvSmpHeight, InvSmpSpace,
  InvSmpSpaceLeft, InvSmpWidth, InvSpace, InvSpaceLeft, InvWidth, IsContra, IsCreditNote, IsDebitNote,
  IsDebtorCreditor, IsDelNote, IsGSTOn, IsGSTOnAppl, IsIndia, IsIndian, IsInvoice, IsJobMaterialIssue,
  IsJobMaterialReceive, IsJobOrderIn, IsJobOrderOut, IsJournal, IsKKCTaxTypeLedger, IsLogoEnabled, IsMalaysia,
  IsNonOptionalCancelledVchs, IsNotBlankAddr, IsOrdersOn, IsOrderVch, IsOutwardType, IsPayable, IsPayment,
  IsPhysStock, IsPOSInvoice, IsPurchase, IsPurcOrder, IsRcptNote, IsReceipt, IsReceivable, IsSales, IsSalesOrder,
  IsSBCTaxTypeLedger, IsStockJrnl, IsTaxHeadEdCess, IsTaxHeadSecEdCess, IsTaxHeadServiceTax, Jurisdiction,
  LicenseInfoExpiryDate, LicenseInfoIsLicensedMode, LicenseInfoIsSilver, LicenseInfoLicServerDate,
  LicenseInfoLicServerDateTime, LicenseInfoLicServerTime, LocChartOfAccounts, LocDisplay, LocIndentReports,
  LocIndentUtilities, LocQuit, LogicalWidth, LongWidth, MaxNameWidth, MaxNarrWidth, MaxNumberWidth, MaxSymWidth,
  MediumWidth, NameWidth, NarrWidth, NoAltUnits, NoBaseUnits, NotInDisplayMode, NumberWidth,
  ProdInfoProdReleaseAsStr, QtyWidth, RateWidth, ReqObjName, RoundDown, RoundOff, RoundUp, SALogoPath,
  ShortDateWidth, ShortNameWidth, ShortWidth, StdSellRate, STItemRate, STKKCRateInPrint, STSBCRateInPrint,
  SubjectToJurisdictionFormat, SV_CHEQUE, SV_CMPCONFIG, SV_COSTCATEGORY, SV_GROUPSUMMARY, SV_RELEASEDBLUE_ROYAL,
  SV_RELEASEDWHITE, SV_STOCKSUMMARY, SV_UNBLUE, SV_UNYELLOW, SysInfoApplicationPath, SysInfoCurrentPath,
  SysInfoSystemDate, SysInfoSystemTime, SysInfoSystemTimeHMS, TaxLedgerHasService, TaxLedgerHasTCS, UnitsWidth,
  VATItemRate, VCHAmountWidth, VCHBankName, VchClg, VCHDiscountWidth, VchMasterID, VCHNameWidth, VCHQtyWidth,
  VchReferDate
Import File:
  All Masters, Vouchers
Line:
  AlterOnEnter, Cmp Ops All Config, Cmp Ops More Config, Collection Variable, Company Password, DB Title,
  DisplayOnEnter, DSP AccLine, DSP CompanyAddress, DSP CompanyName, DSP ContLine, DSP PageNo, DSP ReportName,
  DSP ReportPeriod, DSP ReportSubTitle, DSP VchAccTitles, DSP VchDetail, DSP VchTotalAmt, Empty, EXPINV AccDetails,
  EXPINV BankBranchInfo, EXPINV Column1, EXPINV Column2, EXPINV InvDetails, EXPINV Logo, EXPINV PageBreak,
  EXPINV Title, EXPINV Totals, Form SubTitle, Ledger Name, LV ClosingBalance, LV OpeningBalance, MST Name, MV Title,
  Output Address, Output Bcc, Output Cc, Output Copies, Output File, Output Format, Output Orientation,
  Output Paper, Output Setting, Output Subject, Output To, SVCurrentDate, SVFromDate, SVToDate, VCH Display Number
Menu:
  Account Books, Display Menu, Gateway of Tally, Inventory Books, Outstandings
Object:
  Company EMail, Company GSTINumber, CompanyState, Ledger, Vch Output Configuration
Part:
  Cfg PartContent, CMP TallyShopFeatures Left, Company F11 Other Features, Company Password, DB Title,
  DSP AccTitles, DSP ClPageBreak, DSP CompanyAddress, DSP CompanyName, DSP OpPageBreak, DSP PageNo, DSP ReportTitle,
  Empty, EXPINV AccInfo, EXPINV BankDetails, EXPINV ClPageBreak, EXPINV Column, EXPINV InvInfo, EXPINV Logo,
  EXPINV OpPageBreak, EXPINV Signature, EXPINV Title, EXPINV Totals, Form SubTitle, Modify Variables, MV Title,
  Output Settings, Small Size Part, STDInvoiceTop
Report:
  Accounting Voucher, Balance Sheet, Bills Payable, Bills Receivable, Change Current Company, Change Date,
  Change Period, Collection Variable, Company Operations, Company Password, Cost Centre, Day Book, DSP Template,
  Export Configuration, Godown, Group, Group Name, Group Summary, Ledger, Ledger Monthly Summary, Ledger Name,
  Ledger Outstandings, Ledger Vouchers, Mail Configuration, Modify Variables, New Number, Print Configuration,
  Printed Invoice, Profit and Loss, Range Template, SCostCentre, SLedger, SStockGroup, SStockItem, Stock Category,
  Stock Group, Stock Group Name, Stock Item, Stock Item Name, Stock Summary, Stock Vouchers, Trial Balance,
  Upload Configuration, VCH Display, Voucher, Voucher Register, Voucher Type Name
Style:
  Large, Large Bold, Normal, Normal Bold, Normal Bold Italic, Normal Italic, Normal Serif, Small, Small Bold,
  Small Italic, Tiny, Tiny Bold
Variable:
  AccountType, BalancingMethod, CostCategoryName, CostCentreName, DoSetAutoColumn, DSPAgeByDueDate,
  DSPRepeatCollection, DSPShowClosing, DSPShowGP, DSPShowInwards, DSPShowNett, DSPShowOpening, DSPShowOutwards,
  DSPShowTrans, ExplodeAllLevels, ExplodeFlag, ExplodeNarrFlag, GroupName, ImportFile, IsLedgerWise, LedgerName,
  LicenseInfoAccountID, LicenseInfoAccountInternalID, LicenseInfoAdminEmailID, LicenseInfoIsAdmin,
  LicenseInfoIsEducationalMode, LicenseInfoIsGold, LicenseInfoIsIndian, LicenseInfoLicExpiryDate,
  LicenseInfoRemoteSerialNumber, LicenseInfoSerialNumber, LicenseInfoSiteID, LicenseInfoSiteInternalID,
  OnlyAccVouchers, OnlyInvVouchers, ProdInfoIsDeveloperMode, ProdInfoIsServer, ProdInfoProdBuildNumber,
  ProdInfoProdFlavour, ProdInfoProdMajorRelease, ProdInfoProdMajorVersion, ProdInfoProdMinorRelease,
  ProdInfoProdMinorVersion, ProdInfoProdName, ReportSubTitle, ReportTitle, SAJurisdiction, SALogoPath, SASimple,
  SCostCentre, SGodown, ShowBillRange, SLedger, SStockGroup, SStockItem, StockCategoryName, StockGroupName,
  StockItemName, SVAddressToPrint, SVCostCategory, SVCostCentre, SVCurrentCompany, SVCurrentDate, SVCurrentPath,
  SVExportFormat, SVExportLocation, SVFromDate, SVGodown, SVImportFile, SVInMillions, SVLedger, SVMailAuthPassword,
  SVMailAuthUserName, SVMailBCCAddress, SVMailCCAddress, SVMailFromAddress, SVMailMessage, SVMailName,
  SVMailServerName, SVMailServerPort, SVMailSubject, SVMailToAddress, SVMailUseSSL, SVMailUseSSLOnStdPort,
  SVNatLangFullRequest, SVNatLangRequestProcessed, SVNatLangResponse, SVOfficeVersion, SVOpenFileAfterExport,
  SVOutputName, SVPaperSize, SVPeriodicity, SVPrePrinted, SVPreview, SVPrintCopies, SVPrintFileName,
  SVPrintOrientation, SVSortMethod, SVStockCategory, SVStockGroup, SVStockItem, SVSymbolInSign, SVToDate, SVUnit,
  SVURL, SVViewName, SVVoucherType, SysInfoIPAddress, SysInfoIsInternetActive, SysInfoIsUnicodeSupported,
  SysInfoIsWindows, SysInfoMACAddress, SysInfoSystemName, SysInfoWindowsUser, SysInfoWindowsVersion,
  TNSubscInfoIsTallyNetSubscExpired, UserInfoDenied, UserInfoLevel, UserInfoName, VARVchDate, VoucherTypeName
`;
