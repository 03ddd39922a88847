export interface Airline {
  code: string;
  name: string;
  hubs: string[];
  lowCost: boolean;
}

const airline = (code: string, name: string, hubs: string, lowCost = false): Airline => ({
  code,
  name,
  hubs: hubs.split(' '),
  lowCost,
});

/** Duffel's own test airline. It flies everywhere, so no pair of airports is without a flight. */
export const DUFFEL_AIRWAYS = airline('ZZ', 'Duffel Airways', 'LHR SIN LAX JNB GRU');

export const AIRLINES = [
  airline('EK', 'Emirates', 'DXB'),
  airline('QR', 'Qatar Airways', 'DOH'),
  airline('EY', 'Etihad Airways', 'AUH'),
  airline('WY', 'Oman Air', 'MCT'),
  airline('TK', 'Turkish Airlines', 'IST'),
  airline('BA', 'British Airways', 'LHR LGW'),
  airline('AF', 'Air France', 'CDG'),
  airline('KL', 'KLM', 'AMS'),
  airline('LH', 'Lufthansa', 'FRA MUC'),
  airline('LX', 'Swiss', 'ZRH'),
  airline('IB', 'Iberia', 'MAD'),
  airline('TP', 'TAP Air Portugal', 'LIS'),
  airline('AY', 'Finnair', 'HEL'),
  airline('SK', 'SAS', 'CPH'),
  airline('EI', 'Aer Lingus', 'DUB'),
  airline('AZ', 'ITA Airways', 'FCO'),
  airline('DL', 'Delta Air Lines', 'ATL JFK DTW SEA'),
  airline('AA', 'American Airlines', 'DFW MIA JFK ORD LAX'),
  airline('UA', 'United Airlines', 'ORD EWR SFO IAH'),
  airline('AS', 'Alaska Airlines', 'SEA'),
  airline('AC', 'Air Canada', 'YYZ YVR'),
  airline('AM', 'Aeroméxico', 'MEX'),
  airline('CM', 'Copa Airlines', 'PTY'),
  airline('AV', 'Avianca', 'BOG'),
  airline('LA', 'LATAM Airlines', 'GRU SCL'),
  airline('AI', 'Air India', 'DEL BOM'),
  airline('SQ', 'Singapore Airlines', 'SIN'),
  airline('CX', 'Cathay Pacific', 'HKG'),
  airline('NH', 'ANA', 'HND NRT'),
  airline('KE', 'Korean Air', 'ICN'),
  airline('TG', 'Thai Airways', 'BKK'),
  airline('CA', 'Air China', 'PEK PVG'),
  airline('QF', 'Qantas', 'SYD MEL'),
  airline('NZ', 'Air New Zealand', 'AKL'),
  airline('ET', 'Ethiopian Airlines', 'ADD'),
  airline('SA', 'South African Airways', 'JNB'),
  airline('U2', 'easyJet', 'LGW LTN MXP', true),
  airline('VY', 'Vueling', 'BCN', true),
  airline('B6', 'JetBlue', 'JFK BOS', true),
  airline('6E', 'IndiGo', 'DEL BOM BLR', true),
  airline('FZ', 'flydubai', 'DXB', true),
  airline('AK', 'AirAsia', 'KUL', true),
  DUFFEL_AIRWAYS,
];
