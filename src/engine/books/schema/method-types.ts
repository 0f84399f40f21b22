import type { DataType } from '../../values/value';

/**
 * The stored methods, by name key, that have one type wherever they occur. Import envelopes state no types, so
 * a method that is neither here nor in `kinds.ts` is text, or a logical if it reads Yes or No.
 */
const METHODS: Partial<Record<DataType, string>> = {
  amount: `
    abatementamount addlamount addlexpenseamount addlinwardvalue addloutwardvalue addlsurchargeamount
    addnlvatclassamt adjpartyinvoicevalue advanceamount amount apprcess apprcessonqty apprcgst apprigst
    appropriateddiscount appropriatevalue appropriatevaluerounddiff apprsgst apprstatecessgst apprutgst
    assessableamount auditamount balanceamount banklastfetchbalance baseclosing basicvalue batchdiffval
    bondamount capvatasseablevalue capvattaxvalue cashinflow cashoutflow cashreceived cenvatcaptinputamt
    cessassvalonclass cgstliability chargeableamount closinggrossprofit closingprofit closingvalue
    computedassessablevalue computedassessablevaluetemp computedcess computedcessonqty computedcgst
    computeddutytaxvalue computedexcisetax computedigst computedsgst computedstatecessgst computedutgst
    creditclosingbalance creditlimit creditopeningbalance credittotals customdutypaid debitclosingbalance
    debitopeningbalance debittotals declaredamount declareinterest declarerent declaretax deductedamount
    directclosingbalance directcredittotals directdebittotals directopeningbalance duebybillcreditdays
    duebymsmecreditdays duebymsmedate dynamiccstvalue ecfeeamount ecfeedepositbyawarder
    ecfeedepositbycontractor eidiscountamt exchangerate exciseassessableamount exciseassessablevalue
    excisecreditamount exemptionamount expenseamount expensesamount expfirstpayableservicetaxamount
    expfirstpayablestcessrateamount expfirstpayablestsecondarycessrateamount expfirstservicetaxamount
    explastpayableservicetaxamount explastpayablestcessrateamount explastpayablestsecondarycessrateamount
    explastservicetaxamount fbtexemptamount finalbalance forexclosing forexclosingcr forexclosingdr
    forexopeningcr forexopeningdr gratuitylimitamount grossamount gstadvanceamount gstassblvalue
    gstassessablevalue gstcessamount gstcessliability gstcgstamount gstigstamount gstinvassessablevalue
    gstitcatrisktaxamt gstovrdnassessablevalue gstsutgstamount gsttaxableamount gvatexciseamt igstliability
    incomeamount inputcredit invoicevalue inwardvalue joboutwardvalue journalinvalue journaloutvalue
    longtermamount lowerdeductionlimit mahwcassessablevalue manufacturingcreditamount
    manufacturingdebitamount maxtransferlimit mintransferlimit mthpaidservicetaxamount
    mthpaidstcessrateamount mthpaidstsecondarycessrateamount odlimit oldassessableamount onaccountvalue
    openingvalue origassessableamount origassessablevalue originalclosingbalance originalopeningbalance
    originvgoodstaxvalue originvgoodsvalue origpurchvalue origtaxamount outwardvalue overduebills paidamount
    paidservicetaxamount paidstcessrateamount paidstsecondarycessrateamount payableamount
    payableservicetaxamount payablestcessrateamount payablestsecondarycessrateamount paymentamount
    paymentlinkamount poduevalue poscashreceived pototalvalue prevamount previnvtotalamt prevyearamount
    proofamount proofinterest proofrent prooftax purcvalue realisedassessableamount realizedassessablevalue
    receivableamount refundableamount salevalue samplingamtonefactor samplingamttwofactor sbcpaidamount
    sbcpayableamount schviamount secamount serviceamount servicetaxamount settleamount sgstliability
    shorttermamount slabamountfrom slabamountto soduevalue sototalvalue stbillcatamount
    strdappropriateddiscount strdapprstatecessgst strdcessamt strdcgstamt strdcomputedassessablevalue
    strdcomputedcess strdcomputedcessonqty strdcomputedcgst strdcomputedigst strdcomputedsgst strdexcisetax
    strdigstamt strdsgstamt stsecondarycessamount subtaxclaimableamt subtaxclaimedamt supplementryvchamt
    supplymargval surchargeamount tax taxableamount taxamount taxclaimableamt taxclaimedamt
    taxpaidoncommoninput taxpaidonspecificinput taxvalue tdsassessablevalue tdsdeducted tdspartyopeningbal
    thresholdlimit tipamount totalassessableamount traderassessablevalue traderdutyamount
    traderexcisedutyamount tradermfgrassessablevalue tradermfgrdutyamount transamount transfercreditamount
    transferdebitamount userinvoicevalue usertaxablevalue usertaxvalue utilizedcreditamount
    valueofsubworkscont valueofworkscontract vatacceptedaddltaxamt vatacceptedtaxamt vatamount vatassblvalue
    vatassessableamount vatassessablevalue vatcommodityamount vatcommoditytax vateligiblecredit vatexpamount
    vatgoodsvalue vatinputtaxcredit vatpartyitcclaimed vatpartytaxliability vatpurchasevalue
    vatsubclassamount vatsubclasstax vatsupplierinvoiceamount vattdsamt vatwcconsumablescost
    vatwccontractorprofit vatwccostofland vatwcdedlabourcharges vatwcdeductamt vatwcdeductionamount
    vatwcdeductionamt vatwcestablishmentcost vatwcmachinerytoolscharges vatwcothercharges
    vatwcotherdeductamt vatwcotherdeductionamt vatwcplanningdesignfees vatwcsubcontractoramt
    vatwcvalueoftaxfreegoods voidamount wbtransferbasevalue wctotaldeductionamt`,
  date: `
    activefrom activeto adjfromdate adjpartyinvoicedate adjpartypaymentdate adjtodate advancereceiptdate
    aggrementorderdate airwaybilldate alteredon applicablefrom applicableto auditdate auditedon
    auditperiodfrom bankersdate banklastfetchtransdate banklastimportstmtdate basicorderdate
    basicshippingdate billcreationdate billdate billofentrydate billofladingdate bonddateofissue
    bondexpirydate booksfrom categorydate certificatedate chequedate clearedon consolidatedbilldate
    contentquadate contractexpirydate contractstartdate createddate creditletterdate cstformissuedate
    cstformrecvdate cstregistrationdate date dateofbirth dateofjoin deactivationdate depositdate
    dispatchdate documentdate ecdate eidespdate exciseregistrationdate fbtfromdate fbttodate
    firstvoucherdate form16issuedate fpdate frmdate fromdate generatedon goodsrcptdate gstadvancedate
    gstapplicabledate gstchallandate gstchallanexpirydate gstnotificationdate gstreturneffectivedate
    hsnapplicablefrom identityexpirydate incrorigvchdate inferredapplicablefrom inspdocdate instrumentdate
    instrumentreturndate interestfromdate interesttodate invdeliverydate irnackdate irncanceldate irpdocdate
    irpirndate isddocumentdate lastinterestdate lastpostdatedvchdate lastpurcdate lastsaledate
    lastvoucherdate lbtregndate ledauditfrom ledauditto lorryrecptdate lutdateofissue lutexpirydate
    manualperiod maturitydate mfdon msmeduedate orderpreclosuredate orderyearend originalvchdate
    originvoicedate origpurchinvdate origsalesinvdate origtaxdate panapplicablefrom partyinvdate
    partyorderdate passportexpirydate payinsrunningfiledate paymentlinkexpirydate pdcactualdate period
    periodfrom periodto pfjoiningdate pfrelievingdate platformappldate priceleveldate proddate
    reconcilationchequedate reconcilationdate referencedate refundorderdt refundvoucherdate regdate
    returninvoicedate returnperiodfromdate returnperiodtodate samplingdateonefactor samplingdatetwofactor
    schemaversiondate shippingbilldate sourcedocdate srcinfgstdetappfrom srcinfhsnappfrom statdate
    statstatusdate strdautosetoffadvrcptpymtfrom strdhsnsummappldate stregdate sttaxchallandate
    stxapplicablefrom supplierinvoicedate taxchallandate taxchequedate taxpayperiodfromdate
    taxpayperiodtodate tdschallandate tdspartybilldate todate trackingyearend tradermfgrinvoicedate
    tradermfgrinvoicedt tradersupplierinvoicedate transbankdate transbuyerlandingdate transdate
    transsalelandingdate utkagreeorddate utkgoodsdeldate vatappldate vatapplicabledate vatbiltydate
    vatcancinvdate vatcancsalesinvoicedate vatchallandate vatcste1date vatcste1seriesdate vatddchequedate
    vatdelay vatdepositdate vatdocumentdate vatduedate vatformsubmissiondate vatformtwelvedate
    vatgoodsreceiptdate vatgrndate vatintdate vatorderdate vatpartytransreturndate vatregistrationdate
    vatsubmissiondate vatsupplierinvoicedate vattaxexemptiondate vattdsdate vchreferencedate vchstatusdate
    vchvatdepositdate visaexpirydate voucherdate yearend`,
  duedate: `
    expiryperiod orderduedate processingduration`,
  number: `
    abatementfortax abatementpercentage abatementrate abcconditionid abcid additionaltax addlcostallocperc
    addlcostperc addlledpos allvouchers alterid attdtypetimevalue bankkeyvaluescrc banklinkrecordid
    baseparent basetype basevouchertype basicrateofexcise batchdiscount batchid beginningnumber
    beneficiarycodemaxlength billid calculationbasis cancelledvouchers capvattaxrate cessamt cessexpectedamt
    cessgstrate cessgstrateperunit cessonqtygstrate cessonqtygstrateperunit cessonvat cessrate cgstamt
    cgstexpectedamt cgstrate cgstrateperunit chequeleafavailable chequeprinted cmpvchid companynumber
    componentyear compositegstrate computecrc contentqualong contentquanum contentquatype contributorverid
    contritranscontentversionid contritransstatid contritransvchid conversion cvdrate cvdrateperunit
    decimalplaces decimalplacesforprinting defaultlanguage denominator depth discount distance ecfeerate
    echequepayablelocationversion echequeprintlocationversion eddpayablelocationversion
    eddprintlocationversion eidiscountrate employeesortorder emptimerate entrycessgstrate
    entrycessgstrateperunit entrycessonqtygstrate entrycessonqtygstrateperunit entrycgstrate
    entrycgstrateperunit entryigstrate entryigstrateperunit entrysgstrate entrysgstrateperunit
    entrystatecessgstrate entrystatecessgstrateperunit entryutgstrate entryutgstrateperunit
    erroractivitytype errormissingmstid errortype exciseabatementpercentage excisealtrepunits exciseid
    excisemrpabatement exciserate exciserateperunit exciserepdenominator excisereturndutyrate
    fetchedinvoicevalue fetchedtaxablevalue fetchedtaxvalue fieldwidth gratuitylimitmonths gratuitymonthdays
    gstadvancerate gstinferencedepid gstitemunits gstrate gstrateperunit gstrepunits gsttaxrate
    gvatexciserate igneinvvalidcrc ignextnvalidcrc igngenerationvalidcrc igngstfmtcrc igngstoptuncertcrc
    igngstvalidcrc ignpartbvalidcrc igntransidvalidcrc igstamt igstexpectedamt igstrate igstrateperunit
    indentid inferredcessgstrate inferredcessgstrateperunit inferredcessonqtygstrate
    inferredcessonqtygstrateperunit inferredcgstrate inferredcgstrateperunit inferredigstrate
    inferredigstrateperunit inferredsgstrate inferredsgstrateperunit inferredstatecessgstrate
    inferredstatecessgstrateperunit inferredutgstrate inferredutgstrateperunit interestapplfrom interestrate
    irpinvoicevalue irpitemcount isgstovrdncrc krishikalyancess languageid localadditionaltaxrate
    localcessonvat localrateofvat masterid masterreserveid mergeintovchid minorderperiodlength
    minorderroundlimit monthsfrom monthsto mrpabatement numberofdays numunits numversion oldtaxrate
    onlycontributorid optionalvouchers orderid originaldepth originalrate originalrateperunit
    originalsortposition originvgoodsqty origmrpabatement origrateofduty parentprimaryobj partyledgermstid
    payheadsortorder payinsconditionid payinsconfigsrno payinsconfigversion payinsfieldnum
    payinsfilenumlength payinslinefieldcount payinsrunningfilenum performance periodbeginnignum
    platformdetailsversion platformversion previnvtotalnum prevmasterid purposeid qrcodecrc rateofaddlvat
    rateofcess rateofcessonvat rateofduty rateofentrytax rateofexciseduty rateofexcisequantity
    rateofinvoicetax rateofmrp rateofsat rateofsubtax rateoftaxcalculation rateofvat rateperunit
    remotealterid reorderperiodlength reorderroundlimit reuseholeid reversechargerate revisedrateofduty
    revisedrateperunit roundinglimit roundlimit samplingnumonefactor samplingnumtwofactor schemaversionno
    secondarycessrate sectionreturnversion sectionversionno servicetaxrate sgstamt sgstexpectedamt sgstrate
    sgstrateperunit sortposition srcinfcessgstrate srcinfcessgstrateperunit srcinfcessonqtygstrate
    srcinfcessonqtygstrateperunit srcinfcgstrate srcinfcgstrateperunit srcinfigstrate srcinfigstrateperunit
    srcinfsgstrate srcinfsgstrateperunit srcinfstatecessgstrate srcinfstatecessgstrateperunit
    statecessgstrate statecessgstrateperunit statid statrecid statstatuspurposetype statstatusvchid
    statutoryversion stcradjpercent stockitemmstid stsecondarycessrate stxabatementrate stxcess stxcessrate
    stxseccess stxseccessrate stxservicetax stxservicetaxrate summarydirtyctr supplementryvchid
    swachbharatcess taxchallanvchmasterid taxobjectid taxrate taxrateperunit tdsaddlsurcharge
    tdsdeducteespecialrate tdsecrate tdsitrate tdsscrate tdsshecrate tdssurcharge tdstaxrate toitemrate
    totalqty totalvouchers trackid traderrateofduty traderrateofexcise transactiontypeversion
    unaccountedvouchers useraccid utgstrate utgstrateperunit valuebasis vatactualratio vatbaseno
    vatconsignmentno vatitemqty vatqty vatrateoftax vatsubclasstaxrate vattaxrate vattdsrate vattrailno
    vatwcdeductionperc vatwcdeductionrate vatwcdeductrate vchproppreferredid vchstatusdummylong vchversionno
    version voucherid voucherpvcrc voucherpvprevcrc wbtransferassessrate widthofnumber`,
  quantity: `
    actualpurcqty actualqty actualsaleqty attdtypevalue basicqty batchphysdiff billedpurcqty billedqty
    billedsaleqty componentbasicqty directqtyclosingbalance directqtycredittotals directqtydebittotals
    directqtyopeningbalance dynamiccstquantity excisebaseqty excisecreditpendingqty excisereturninvoiceqty
    inwardquantity iototal itemquantity joboutwardquantity journalinqty journaloutqty lastpurcqty
    lastsaleqty manufacturinginquantity manufacturingoutquantity minimumorder minimumorderbase
    orderpreclosureqty origactualqty origbilledqty outwardquantity podue pototal purcqty qtyclosingbalance
    qtycredittotals qtydebittotals qtyopeningbalance reorderbase reorderlevel returnedqty saleqty sodue
    sototal supplementryvchqty traderexcisependingqty traderexciseqty tradermfgrexciseqty transferinquantity
    transferoutquantity usableqty vatsubclassquantity`,
  rate: `
    avgpurccost avgpurcprice avgsaleprice batchrate closingrate dynamiccstrate emprate escalationrate
    estimate exciseitemmrp excisemrprate inclusivetaxvalue inclvatrate itemrate lastpurccost
    lastpurcprice lastsaleprice mrprate openingrate origmrprate origrate origrateofqty revisedrateofqty
    standardcost standardprice supplementryvchrate`,
};

const TYPES = new Map(
  Object.entries(METHODS).flatMap(([type, keys]) =>
    keys
      .trim()
      .split(/\s+/)
      .map((key) => [key, type as DataType] as const),
  ),
);

export const usualType = (key: string): DataType | undefined => TYPES.get(key);
