const MINUTE = 60_000;

/** Each is `[minutes ago, sender, subject, body]`. The first three are unread. */
const MESSAGES = [
  [
    4,
    'Build server',
    'Release 4.2 is live',
    'All 312 checks passed and the rollout reached every region.\n\nError rates are flat, and the median page now loads in 0.9 seconds. The previous release stays warm for an hour in case you want it back.',
  ],
  [
    38,
    'Calendar',
    'Design review moved to Thursday',
    'The design review now starts at 14:00 on Thursday, in the small room on the third floor.\n\nThe agenda is the same: the new checkout, then the empty states.',
  ],
  [
    130,
    'Parcel desk',
    'Your keyboard has arrived',
    'A parcel is waiting for you at the front desk. Bring your badge.\n\nWe keep parcels for ten days.',
  ],
  [
    400,
    'Billing',
    'Invoice for November',
    'Your invoice for November comes to €48.00 and will be paid from the card on file.\n\nThere is nothing you need to do.',
  ],
  [
    1600,
    'City library',
    'A reserved book is ready',
    'The book you reserved is on the pickup shelf at the central branch until Saturday.',
  ],
  [
    3100,
    'Rail tickets',
    'Your trip to Lisbon',
    'Coach 4, seat 61, by the window. The train leaves at 08:39 from platform 2.\n\nShow this message to the conductor.',
  ],
  [
    6200,
    'Garden club',
    'Seed swap on Sunday',
    'Bring what you saved this year and take home what you like. There will be soup.',
  ],
  [12_000, null, 'Storage is 80% full', 'You are using 12 GB of 15 GB. Emptying the trash frees space at once.'],
];

export function seedMessages() {
  return MESSAGES.map(([minutesAgo, name, subject, body], index) => ({
    id: index + 1,
    folder: 'inbox',
    from: { name, address: `${(name ?? 'no reply').toLowerCase().replace(' ', '-')}@example.com` },
    subject,
    body,
    sent: new Date(Date.now() - minutesAgo * MINUTE).toISOString(),
    unread: index < 3,
  }));
}
