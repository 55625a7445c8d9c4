// A series keeps its colour while others come, go and change places. Its seat is its place in the list of colours.

export interface Seat {
  name: string;
  role: string | undefined;
}

export interface Seating {
  /** The seat of one that has gone stays, so that it can come back and no other moves up. */
  seats: Seat[];
  /** Each present one's place in `seats`. */
  places: number[];
}

export function seatAll(present: Seat[], before: Seat[]): Seating {
  const seats = [...before];
  const free = new Set(seats.keys());
  const take = (place: number): number => (free.delete(place) ? place : -1);
  const own = present.map(({ name }) => take(seats.findIndex((seat, at) => free.has(at) && seat.name === name)));
  const places = own.map((kept, index) => {
    const [firstFree] = free;
    const place = kept >= 0 ? kept : firstFree === undefined ? seats.length : take(firstFree);
    seats[place] = present[index]!;
    return place;
  });
  return { seats, places };
}
