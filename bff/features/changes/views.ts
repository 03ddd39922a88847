import type * as rpc from '../../../proto/gen/jetway/booking/v1/change.js';
import { moneyJson } from '../../../services/runtime/kernel/money.js';
import { present } from '../../../services/runtime/kernel/required.js';
import { changeRefundView, changeView, moneyOrNull } from '../bookings/views.js';
import { cabinOrNull } from '../cabin-view.js';
import { bookingExtraView } from '../extras/views.js';
import { sliceView } from '../flights/views.js';
import type { ChangeOffer, CreatedChange } from './schemas.js';

function changeOfferView(offer: rpc.ChangeOffer): ChangeOffer {
  const { id, slice, cabinClass } = offer;
  return {
    id,
    slice,
    slices: offer.slices.map((each) => sliceView(each)),
    cabinClass: cabinOrNull(cabinClass),
    due: moneyJson(present(offer.due)),
    penalty: moneyOrNull(offer.penalty),
    serviceFee: moneyJson(present(offer.serviceFee)),
    refund: changeRefundView(offer.refund),
    lostExtras: offer.lostExtras.map(bookingExtraView),
    expiresAt: present(offer.expireTime).toISOString(),
  };
}

export const changeOffersView = ({
  offers,
}: rpc.OfferChangesResponse): { offers: ChangeOffer[] } => ({
  offers: offers.map(changeOfferView),
});

export const createdChangeView = (created: rpc.CreateChangeResponse): CreatedChange => ({
  ...changeView(present(created.change)),
  checkoutUrl: created.checkoutUrl ?? null,
});
