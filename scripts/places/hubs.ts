// What the public data lacks. Fee rules and the sandbox's schedule depend on both lists.

/** City code, name, then its airports with the main one first. A city may share an airport's code. */
export const CITIES = `
  BJS Beijing: PEK PKX; BKK Bangkok: BKK DMK; BUE Buenos Aires: EZE AEP; CHI Chicago: ORD MDW;
  DFW Dallas: DFW DAL; DXB Dubai: DXB DWC; HOU Houston: IAH HOU; IST Istanbul: IST SAW;
  JKT Jakarta: CGK HLP; LON London: LHR LGW STN LTN LCY SEN; MIL Milan: MXP LIN BGY;
  MOW Moscow: SVO DME VKO; NYC New York: JFK EWR LGA; OSA Osaka: KIX ITM UKB; PAR Paris: CDG ORY BVA;
  REK Reykjavík: KEF RKV; RIO Rio de Janeiro: GIG SDU; ROM Rome: FCO CIA; SAO São Paulo: GRU CGH VCP;
  SEL Seoul: ICN GMP; SHA Shanghai: PVG SHA; SPK Sapporo: CTS OKD; STO Stockholm: ARN BMA NYO;
  TCI Tenerife: TFS TFN; TPE Taipei: TPE TSA; TYO Tokyo: HND NRT; WAS Washington: IAD DCA BWI;
  YTO Toronto: YYZ YTZ`
  .split(';')
  .map((entry) => {
    const [, code = '', name = '', members = ''] = /(\w{3}) (.+): (.+)/.exec(entry) ?? [];
    return { code, name, airports: members.split(' ') };
  });

/** No source has traffic figures, and "large" covers some 1,200 airports. */
export const MAJOR_AIRPORTS = `
  ADD AKL AMS ARN ATH ATL AUH BCN BER BKK BLR BNE BOG BOM BOS BRU CAI CAN CCU CDG CGK CLT CPH CPT
  CUN DEL DEN DFW DOH DTW DUB DXB EWR EZE FCO FRA GIG GRU GVA HAN HEL HKG HND HNL HYD IAD IAH ICN
  IST JED JFK JNB KIX KUL LAS LAX LGW LHR LIM LIS LOS MAA MAD MAN MCO MEL MEX MIA MNL MSP MUC MXP
  NBO NRT ORD OSL PEK PER PHL PHX PRG PTY PVG RUH SAN SCL SEA SFO SGN SIN SLC SVO SYD SZX TLV TPE
  VIE WAW YUL YVR YYZ ZRH`
  .trim()
  .split(/\s+/);
