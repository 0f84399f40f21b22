/** The `$$` functions, by how many arguments they take. "0 or more" also holds those whose count is unknown. */
export const FUNCTION_NAMES = `
0:
  AccountName, AddlColumnValue, AllocIndentQty, ApplicationPath, BalanceLines, BalanceSiblings, BankersDate,
  BlankSiblings, CanCancel, CanDelete, ClientServerString, CliSrvBoth, CliSrvPort, CmpUserLevel,
  CmpUserName, Column, ColumnNumber, ColumnValue, CompanyBaseCurrency, CompanyRemUserName, CopyNo,
  CurrentCompany, CurrentDate, CurrentLicStatus, CurrentPeriodFrom, CurrentPeriodTo, CurrentSimpleCompany,
  CurrentTable, DashboardTotalTiles, DateFrom, DateTo, DescName, DoExplosionsFit, ExplodeLevel,
  FetchSeparator, FieldColumn, FieldLevel, FileGetActiveSheetName, FileGetSheetCount, FileIsEOF,
  FirstLineNumber, FocusedTileTitle, GetNoOfConfigUserTDLs, GetNoOfDisabledUserTDLs, GetOnTheFlyString,
  GSTTaxUnitFirstApplDate, HasLinesDeleted, HasTCPs, HelpModuleId, HelpModuleMapID, ImportAction,
  ImportType, InAcceptMode, InAlterMode, InAppendMode, InBrowserExport, InBrowserPeriodChange,
  InCapsuleMode, InChangeView, InCreateMode, InDeveloperMode, InDisplayMode, InDMPMode, InDraftMode,
  InDuplicateMode, InDynamicAlterMode, InEditMode, InExecuteMode, InExportAction, InExportMode, InFocusMode,
  InfoParam, InfoString, InInsertMode, InMailAction, InMailMode, InMigrationMode, InMobileBrowserExport,
  InPixelMode, InPreviewMode, InPrintAction, InPrintMode, InTrueColorMode, InUploadAction, InWhatsAppAction,
  InWhatsAppMode, IsActionObject, IsAdjustmentClassification, IsAnyAttendanceVTYPOn, IsAnyCmpOwner,
  IsAnyCNoteVTYPOn, IsAnyContraVTYPOn, IsAnyDelyNoteVTYPOn, IsAnyDNoteVTYPOn, IsAnyEPaymentEnabled,
  IsAnyInvUsedForPOS, IsAnyJobMatIssueVTYPOn, IsAnyJobMatReceiveVTYPOn, IsAnyJobOrderInVTYPOn,
  IsAnyJobOrderOutVTYPOn, IsAnyJournalVTYPOn, IsAnyMemoVTYPOn, IsAnyPaymentVTYPOn, IsAnyPayrollVTYPOn,
  IsAnyPhysStockVTYPOn, IsAnyPurchaseVTYPOn, IsAnyPurcOrderVTYPOn, IsAnyRcptNoteVTYPOn, IsAnyReceiptVTYPOn,
  IsAnyRejectionInVTYPOn, IsAnyRejectionOutVTYPOn, IsAnyRevJournalVTYPOn, IsAnySalesOrderVTYPOn,
  IsAnySalesVTYPOn, IsAnyStockJournalVTYPOn, IsAttendanceType, IsAudited, IsAuditModified, IsAuthAsAuditor,
  IsAutoReport, IsBatch, IsBill, IsBudget, IsBudgetReport, IsCheckAlwaysInDashboardTiles, IsCmpOwner,
  IsCollSrcObjChanged, IsCompany, IsCompanyConnectable, IsCompanyConnected, IsConfigObject, IsCostCategory,
  IsCostCentre, IsCurrency, IsDebuggerOn, IsDeducteeType, IsDisplayReportModified, IsEdited, IsEmptyObject,
  IsExcise, IsExciseDutyClassification, IsExportable, IsExternalActionObject, IsFBTAType, IsFBTCategory,
  IsFirstChildOnNextPage, IsFirstInPart, IsFirstObj, IsFromTriggerReport, IsGlobalAccountingOn,
  IsGlobalBatchWiseOn, IsGlobalBillWiseOn, IsGlobalCostCentresOn, IsGlobalCostTrackingOn, IsGlobalEditLogOn,
  IsGlobalExciseTraderOn, IsGlobalGSTOn, IsGlobalInterestOn, IsGlobalInventoryOn, IsGlobalJobCostingOn,
  IsGlobalJobWorkOn, IsGlobalMultiCurrencyOn, IsGlobalMultiGodownOn, IsGlobalPaymentRequestOn,
  IsGlobalPayrollOn, IsGlobalPayrollStatOn, IsGlobalPurcOrdersOn, IsGlobalSalesOrdersOn,
  IsGlobalServiceTaxOn, IsGlobalTallyAuditOn, IsGlobalTCSOn, IsGlobalTDSOn, IsGlobalTrackingOn,
  IsGlobalTrackVouchersOn, IsGodown, IsGroup, IsGrpValidForRecompute, IsGSTClassification,
  IsIncomeTaxClassification, IsIncomeTaxSlab, IsIndent, IsInternetActive, IsLabelObject, IsLastLine,
  IsLastObj, IsLastOfSet, IsLastPage, IsLastVertPart, IsLBTClassification, IsLedger, IsMerchantProfile,
  IsMultiPagePrintJob, IsMultiPartPrintJob, IsNextActiveSibling, IsNextSibling, IsObjectInImportMode,
  IsObjectInReaccept, IsOnTheFlyItemSelected, IsOpeningBal, IsOrder, IsOwner, IsPeriod, IsPrimaryCompany,
  IsProdTallyPrime, IsProdTallyPrimeEL, IsProdTallyServer, IsProfilerOn, IsRemoved, IsRepeatColumnContext,
  IsReportInEditMode, IsSerialNumber, IsSiblingExploded, IsState, IsStCategory, IsStockCategory,
  IsStockGroup, IsStockItem, IsSubReport, IsTallyClient, IsTallyServer, IsTariffClassification, IsTaxUnit,
  IsTDLObject, IsTDSRate, IsTNSubscExpired, IsTrack, IsTriggerReport, IsUnicode, IsUnicodeSupported, IsUnit,
  IsVatClassification, IsVoucher, IsVoucherType, ItemSerial, KeyExplode, LastCreatedVchAltId,
  LastCreatedVchId, LastError, LastImportError, LastLineNumber, LastResult, Line, LineNumber, MachineDate,
  MakeTallyUniqueID, MakeUniqueID, MODMaterialReqt, MODOrderProcessing, Name, NewLine, NumAttendance,
  NumConnectableCmps, NumConnectedCmps, NumContra, NumCreditNote, NumDebitNote, NumDelNote, NumExplosions,
  NumFlowLinesCanFit, NumIndent, NumJobMaterialIssue, NumJobMaterialReceive, NumJobOrderIn, NumJobOrderOut,
  NumJournal, NumLanguages, NumMemo, NumPayment, NumPayroll, NumPhysStock, NumPurchase, NumPurcOrder,
  NumPurcQuot, NumRcptNote, NumReceipt, NumRejIn, NumRejOut, NumRevJrnl, NumSales, NumSalesOrder,
  NumSalesQuot, NumSets, NumStockJrnl, NumUILanguages, ObjBudget, ObjCompany, ObjFromDate, ObjScenario,
  ObjToDate, ObjValMethod, OriginalCompany, OriginalNo, PageNo, ParentIsMenu, ParentPeriodFrom, PartNo,
  PartNumber, PeriodDateFrom, PeriodDateTo, PrevFldTotal, PrevLineField, PrevLineVisible, PrintDate,
  PrintersExist, PrintTime, RecorderStatus, RemoteUserID, SelectedCmps, SelectedNonTSCmps, SeparatorChar,
  SerialNumber, ServerPort, SetNo, SystemPeriodFrom, SystemPeriodTo, TableExplodeLevel, TableNumItems,
  TaxDetailsNotCfgd,
  TNSubscValidTillInDateFormat, TplLine, Type, VarKey, VchRate, VchTotalQty, VchTypeMfgJrnl, WindowHeight,
  WindowWidth
0 to 1:
  BatchesExist, CashAccountName, CNoteAsInvoice, CopyFrom, CostCategoriesExist, DCNotesExist,
  DNoteAsInvoice, EditData, FieldIndex, FileRead, FileReadRaw, FileSize, GodownsExist, GroupAdvances,
  GroupBank, GroupBankOD, GroupBranches, GroupCapital, GroupCash, GroupCurrentAssets, GroupCurrentLiab,
  GroupDeposits, GroupDirectExpenses, GroupDirectIncomes, GroupDuties, GroupFixedAssets,
  GroupIndirectExpenses, GroupIndirectIncomes, GroupInvestments, GroupLoansLiab, GroupMiscExp,
  GroupProvisions, GroupPurchase, GroupReserves, GroupSales, GroupSecuredLoans, GroupStock,
  GroupSundryCreditors, GroupSundryDebtors, GroupSuspense, GroupUnsecuredLoans, HasDataErrors,
  IsAccountingOn, IsAllBillWiseOn, IsAttendance, IsAttendanceVTYPOn, IsBatchWiseOn, IsBillWiseOn,
  IsBudgetsOn, IsCaseToggled, IsCashLedger, IsChqPrintingOn, IsCNoteVTYPOn, IsCompositeDealer, IsContra,
  IsContraVTYPOn, IsCostCategoryOn, IsCostCentresOn, IsCostTrackingOn, IsCreditNote, IsDCNoteOn,
  IsDebitNote, IsDelNote, IsDelyNoteVTYPOn, IsDiscountsOn, IsDNoteVTYPOn, IsEditLogOn, IsePaymentEnabled,
  IsExciseOn, IsExciseReportsOn, IsExciseTraderOn, IsExploded, IsFBTOn, IsFieldEdited, IsGroupAdvances,
  IsGroupBank, IsGroupBankOD, IsGroupBranches, IsGroupCapital, IsGroupCash, IsGroupCurrentAssets,
  IsGroupCurrentLiab, IsGroupDeposits, IsGroupDirectExpenses, IsGroupDirectIncomes, IsGroupDuties,
  IsGroupFixedAssets, IsGroupIndirectExpenses, IsGroupIndirectIncomes, IsGroupInvestments, IsGroupLoansLiab,
  IsGroupMiscExp, IsGroupProvisions, IsGroupPurchase, IsGroupReserves, IsGroupSales, IsGroupSecuredLoans,
  IsGroupStock, IsGroupSundryCreditors, IsGroupSundryDebtors, IsGroupSuspense, IsGroupUnsecuredLoans,
  IsGSTOn, IsIndentOn, IsIndentVoucher, IsIntegrated, IsInventoryOn, IsInventoryVch, IsInvoicingOn,
  IsInvUsedForPOS, IsJobCostingOn, IsJobMaterialIssue, IsJobMaterialReceive, IsJobMatIssueVTYPOn,
  IsJobMatReceiveVTYPOn, IsJobOrderIn, IsJobOrderInVTYPOn, IsJobOrderOut, IsJobOrderOutVTYPOn, IsJobWorkOn,
  IsJournal, IsJournalVTYPOn, IsLedgerProfit, IsMaterialTransferOn, IsMemo, IsMemoVTYPOn,
  IsMethodChangedDuringImport, IsMultiCurrencyOn, IsMultiGodownOn, IsPayment, IsPaymentRequestOn,
  IsPaymentVTYPOn, IsPayroll, IsPayrollOn, IsPayrollStatOn, IsPayrollVTYPOn, IsPerishableOn, IsPhysStock,
  IsPhysStockVTYPOn, IsPurchase, IsPurchaseVTYPOn, IsPurcOrder, IsPurcOrdersOn, IsPurcOrderVTYPOn,
  IsRcptNote, IsRcptNoteVTYPOn, IsReceipt, IsReceiptVTYPOn, IsRejectionInVTYPOn, IsRejectionOn,
  IsRejectionOutVTYPOn, IsRejIn, IsRejOut, IsRemindersOn, IsRemoteAuditUser, IsRemoteCompany,
  IsRemoteNormalUser, IsRemoteUser, IsRevJournalVTYPOn, IsRevJrnl, IsRevJrnlOn, IsSales, IsSalesOrder,
  IsSalesOrdersOn, IsSalesOrderVTYPOn, ISSalesTaxCessOn, IsSalesVTYPOn, IsServiceTaxOn, IsStartupValue,
  IsStockCategoryOn, IsStockJournalVTYPOn, IsStockJrnl, IsStockLedger, IsTallyAuditOn, IsTCSOn, IsTDSOn,
  IsTrackingOn, IsTrackVouchersOn, IsTSCompany, LedgerProfit, LoopIndex, MachineTime,
  NumAdjustmentClassification, NumAttdTypes, NumBudgets, NumClientRules, NumCostCategories, NumCostCentres,
  NumCurrencies, NumDeducteeTypes, NumEmployeeGroups, NumEmployees, NumExciseDutyClassification,
  NumFBTATypes, NumFBTCategory, NumFixedClientRules, NumGodowns, NumGroups, NumGSTClassification,
  NumIncomeTaxClassification, NumIncomeTaxSlab, NumLBTClassification, NumLedgers, NumLinesInScope,
  NumMerchantProfiles, NumPayheads, NumPriceLevels, NumScenarios, NumSerialNumber, NumServerRules,
  NumStates, NumStCategories, NumStockCategories, NumStockGroups, NumStockItems, NumTariffClassification,
  NumTaxUnit, NumTCSRates, NumTDSRates, NumUnits, NumVatClassifications, NumVchTypes, PaperSizeInInches,
  PaperSizeInLines, PaperSizeInMM, PaperType, PayheadComputeAsString, PNAlias, PortName, PrevFld,
  PrimaryCostCategory, PrintBottomClip, PrintLeftClip, PrintRightClip, PrintSizeInInches, PrintSizeInMM,
  PrintTopClip, PurcAsInvoice, RejNotesExist, RevJrnlsExist, RevLedForOpBal, ScaleValue, SetAutoColumns,
  SetWorkingDir, Value, VchItemTotal, VchLedTotal, VchTypeAttendance, VchTypeContra, VchTypeCreditNote,
  VchTypeDebitNote, VchTypeDelNote, VchTypeIndent, VchTypeJobMaterialIssue, VchTypeJobMaterialReceive,
  VchTypeJobOrderIn, VchTypeJobOrderOut, VchTypeJournal, VchTypeMemo, VchTypePayment, VchTypePayroll,
  VchTypePhysStock, VchTypePurchase, VchTypePurcOrder, VchTypePurcQuot, VchTypeRcptNote, VchTypeReceipt,
  VchTypeRejIn, VchTypeRejOut, VchTypeRevJrnl, VchTypeSales, VchTypeSalesOrder, VchTypeSalesQuot,
  VchTypeStockJrnl
0 to 2:
  Alias, AllowCreateAnyVoucher, AnyGSTNotificationPending, ContextKeyword, HasVouchers, ItemBatchesExist,
  NumChildren, NumFilledItems, NumItems, NumTaxUnitByType, RandomNumber
0 to 3:
  LanguageName
0 to 4:
  NumActiveVchType
0 to 5:
  BillValue
0 or more:
  CommaList, FNBillAllocTotal, GetEIStkItemMRP, GetGSTStateCode, GETSTXRates, InclusiveTaxValue,
  IsValidPriceLevel, ReplaceCharacters
1:
  Abs, AsAmount, AsCrAmt, AsDrAmt, AsFlagSet, AsInQty, AsNumSet, AsOutQty, AsPositive, AsQty, AsRate,
  AsReqObj, AsSignedQty, BaseOwner, BaseString, BaseValue, BillObject, CCAQtyClosing, CCAQtyCredits,
  CCAQtyDebits, CCAQtyOpening, CCBQtyClosing, CCBQtyCredits, CCBQtyDebits, CCBQtyOpening, CCClosing,
  CCCredits, CCDebits, CCOpening, ClientEvaluate, CmpExistsOnDisk, CmpNumberFromPath, CollSrcObj,
  ColumnVarValue, ContainDirectories, Currency, CurrentTableItemExplodeOwner, CurrentTableObj, CurrentValue,
  Date, DateTime, DayOfDate, DayOfWeek, DebugLog, DirectAllVch, DirectCancVch, DirectOptionalVch,
  DirectTotalVch, DueDateByDate, DueDateInDays, Duration, Evaluate, EvaluateRuleSet, ExcelInfo,
  ExclEvaluate, ExecVar, ExplodeOwner, ExtractNumbers, FieldVar, FileGetColumnIdx, FileGetColumnName,
  FileGetSheetIdx, FileGetSheetName, FirstContraAcc, FirstContraInv, FirstObj, FirstPartyName,
  ForexAsPositive, ForexValue, FullMonthName, GetCmpNameFromPath, GetCmpNumFromPath, GetEnvVar,
  GetFileFullPath, GetFileNameFromPath, GetForexAmount, GetLongestLineLength, GetMsWordData,
  GetParentDirectory, GetTSServerName, GetValidFileName, HeadUnits, HexToDec, HighValue, HiLoClDate,
  HiLoClQty, HiLoClVal, HiLoCrDate, HiLoCrQty, HiLoCrVal, HiLoDrDate, HiLoDrQty, HiLoDrVal, HiLoNettCrVal,
  HourOfDay, IfCr, IfDr, IfForexCr, IfForexDr, IfInwards, IfOutwards, IgnoreTallyNoiseCharsUCase,
  ImportInfo, InitValue, IsAccountingVch, IsActuals, IsActualsVar, IsAlphabet, IsAlphaNumeric,
  IsBaseCurrency, IsBelongsTo, IsBelongsToCategory, IsChildOf, IsChildOfCategory, IsCOMInterfaceInvokable,
  IsCommon, IsCurrent, IsCurrentVar, IsDebit, IsDefault, IsDefaultVar, IsDirectory, IsDirectoryExists, IsDr,
  IsDuplicateTaxRegistration, IsEmpty, IsEnd, IsEndOfList, IsEven, IsExcelColumnNameValid, IsFamilyAllowed,
  IsFileExists, IsFileTypeSupported, IsForexDr, IsForexNegative, IsHiddenFileDir, IsInvVch, IsInwards,
  IsMstNameDuplicate, IsNegative, IsNegSDF, IsNotApplicable, IsNumber, IsOdd, IsOrderVch, IsOverRun,
  IsPathNetworkShared, IsPayrollVch, IsPromoCode, IsRepeatVar, IsRightToLeftLangScript, IsSetByDate,
  IsSimpleCompany, IsSysName, IsSysNameVar, IsTDLLoaded, IsTrueInAnyCmp, IsTSAuthorised, IsTSPath,
  IsUnderRun, IsValidAddOnHelpFileExists, IsValidCompanyDir, IsValidEMail, IsValidFileName, IsValidGSTIN,
  IsValidGSTINFormat, IsValidGSTINFormatEx, IsValidTSEndPointPath, LanguageSysValue, LanguageTDLSysValue,
  LastObj, LicenseInfo, LineObject, ListCount, LoadKeyboardLayout, LocaleString, LoopCollObj, Loword,
  LowValue, MasterSerialNumberType, MilliSecondOfDay, MinuteOfDay, MonthEnd, MonthOfDate, MonthStart,
  NatLangInfo, Negative, NextActiveSibling, NextMonth, NextObj, NextSibling, NextYear, Number, NumOfVchType,
  NumValue, ODBCName, OnAccountTotal, Owner, PageRangeOk, Param, ParentFieldVar, PercEncode, PrevLine,
  PrevMonth, PrevObj, PrevTotal, PrevYear, ProdInfo, RateXValue, RemoveExcelNoiseCharacter, ReportObject,
  ReqObject, ReqOwner, RestoreListExists, SecondOfDay, ShortMonthName, SQLValue, StrByCharCode,
  StringLength, SubTotal, SysInfo, SysName, TableExplodeOwner, TailUnits, TargetSyncCmpName, TDLSysName,
  TgtFile, TgtObject, Time, TNSubscInfo, TopLine, Total, TplColumnObject, TrimNeg, UnitSymbol,
  ValidateandGetKeyboard, ValidatePath, ValidateTINMod97, ValType, WeekEnd, WordInfo, XMLName, YearEnd,
  YearOfDate
1 to 2:
  AmountAdd, AmountSubtract, BuySpecRate, BuyTransRate, FilterCount, GetMsWordHtml, GetPartyGSTINs,
  HTTPInfo, InDigits, InWords, IsDuplicateNumber, IsServiceInstalled, IsServiceRunning, MakeEllipsis,
  NettAmount, NettQty, OrigVchGrpCrTotal, OrigVchGrpDrTotal, OrigVchGrpTotal, OrigVchLedCrTotal,
  OrigVchLedDrTotal, OrigVchLedTotal, QtySubtract, Round, RoundDown, RoundUp, SellSpecRate, SellTransRate,
  SignedAmount, StdSpecRate, String, Translate, VchTypeOfFamily
1 to 3:
  AllowCreateVoucher, FieldKey, FilterCountEx, IsDuplicate, IsDuplicateInErrObj, IsEmptyCollection, LineKey,
  NextChequeNumber
1 to 4:
  GetLastExchangeOnlineTime, VarRangeValue
1 or more:
  COMExecute, IsAllEmpty, IsAnyEmpty, Sprintf
2:
  AddDuration, AddHours, AddMinutes, AddSeconds, Allow, AltBase, BillExists, BudgetValue, CanDivide,
  CapInfo, CaseConvert, ChequeNumExists, ChequePrintable, CollAmtTotal, CollNumTotal, CollQtyTotal,
  CompanyValue, CountOccurences, DecryptStr, EncryptStr, EncryptURLStr, ExactMatch, ExecNatLangQuery,
  ExplicitAllow, FileReadCell, FilterAssessableAmt, FilterVATTaxAmt, FinYearBeg, FinYearEnd,
  FlagGetDescription, FlagGetValue, FlagSetAND, FlagSetOR, FromValue, FullList, GetChequeRange, GetDuration,
  GetEndDateTime, GetStartDateTime, GetValueFromKeyValueMap, GetVchCount, GrpInQty, GrpInValue, GrpOutQty,
  GrpOutValue, GrpPurcBaseValue, GrpPurcQty, GrpPurcValue, GrpSaleQty, GrpSaleValue, HasCommonUnit,
  IsAttdTypeValid, IsClassOf, IsCmpBaseCurrency, IsDuplicateARESerialNumber, IsDuplicateSerialNumber,
  IsEqual, IsExcelColumnRangeValid, IsGrpOfGrp, IsKeyPresentInKeyValueMap, IsLedOfGrp, IsObjectExists,
  IsSysNameEqual, IsTDLSysNameEqual, IsValidGateway, IsVchTypeOfFamily, LedInCost, LedInPrice, LedInQty,
  LedInValue, LedOutPrice, LedOutQty, LedOutValue, LedPurcBaseValue, LedPurcCost, LedPurcPrice, LedPurcQty,
  LedPurcValue, LedSalePrice, LedSaleQty, LedSaleValue, ListFind, ListIndex, ListKey, MakeExportName, Max,
  Min, NameGetValue, NumGetValue, NumOfMonths, PeriodStart, PrinterInfo, RelativeDate, RemovePattern,
  ScenarioValue, StdXchgRate, StringRemWord, StringWord, SubDuration, SubHours, SubMinutes, SubSeconds,
  Table, TableObj, TaxBillExists, ToValue, TSPingInfo, VchPurcBaseValue, VchPurcCost, VchPurcPrice,
  VchPurcQty, VchPurcValue, VchSalePrice, VchSaleQty, VchSaleValue, WithForexRate, XMLValue, ZeroFill
2 to 3:
  CallDllFunction, CCGLClosing, CCGLCredits, CCGLDebits, CCGLOpening, CCGSAQtyClosing, CCGSAQtyCredits,
  CCGSAQtyDebits, CCGSAQtyOpening, CCGSBQtyClosing, CCGSBQtyCredits, CCGSBQtyDebits, CCGSBQtyOpening,
  CollAmtTotalEx, CollNumTotalEx, CollQtyTotalEx, DateRange, FlagsIsAllTrue, FlagsIsAllTrueFromLevel,
  FlagsIsAnyTrue, FlagsIsAnyTrueFromLevel, GetTaxObjPartyValue, GlobalAllow, GlobalExplicitAllow,
  IsPatternMatch, ListValue, ListValueEx, MakeConfigDataKey, MasterSerialNumber, OrigVchLedCstCrTotal,
  OrigVchLedCstDrTotal, OrigVchLedCstTotal, ReptField, StringRemovePrefixSuffix, VoucherNumber
2 to 4:
  FlagsCount, FlagsCountFromLevel, FlagsListDescription, FlagsListDescriptionFromLevel,
  LedgerGodownMatTransInQty, LedgerGodownMatTransInValue, LedgerGodownMatTransOutQty,
  LedgerGodownMatTransOutValue, LedgerGodownMatTransQty, LedgerGodownMatTransValue, StringWordEx
2 to 5:
  ExtractPatternEx, RemoveChar
2 or more:
  EvalParamExp, ExciseSupplierRGNo
3:
  AccessObj, AltTable, Cheque, ClassLogicalValue, CollectionFieldByKey, ExciseExists, FilterAmtTotal,
  FilterNumTotal, FilterQtyTotal, FindGSTVoucher, FullListEx, GetLastPinDistance, GetLocForPin,
  GetPricePrevDate, GodownGroupValue, GodownItemValue, IsObjectBelongsTo, IsUserAllowed, MulDiv, MulDivAmt,
  ObjectOf, StringPart, XMLAttr, XMLCount
3 to 4:
  CollectionField, FilterAmtTotalEx, FilterNumTotalEx, FilterQtyTotalEx,
  GetDateExprValueFromPrevSignedReturn, GetItemQuantity, GetLogicalExprValueFromPrevSignedReturn,
  GetSysIdExprValueFromPrevSignedReturn, ListValueFind, ReadINI, StockPartyAge, StockPartyAgeValue,
  StringFindAndReplace
3 to 5:
  StockAge, StockAgeValue
4:
  AttdFor, FilterValue, GetDiscountFromLevel, GetPriceFromLevel, MakeFTPName, ResidualRate, ResidualValue
4 to 5:
  IsChequeRangeUsed, MakeHTTPName
4 to 6:
  ActualPaidFor, GrossPayFor, PaidFor, PaidForCr, PaidForDr, PayFor, PayType, VoucherNumberBySeries
5:
  IsAnyFetchedDataReset
5 to 8:
  GrossVchPayFor, VchPayFor
8 to 10:
  MakeMAILName
`;
