fuel_prices:
  about: Daily index prices. Every version is kept, since a bid is judged by what was known then.
  key: [fuel, date, published_at]
  day: date
  stored_by_year: true
  keeps_versions: true
  known_at: published_at
  exports_version: true
  columns:
    fuel: &fuel {type: id, about: The fuel or gas source}
    date: {type: date, about: The day that the price is for}
    published_at: {type: instant, optional: true, about: When it became known}
    price: &price {type: decimal, about: The price in $/MMBtu}

fuel_blends:
  about: Blends of indexed fuels. A blend's index is the weighted mean of its parts.
  key: [blend, fuel, valid_from]
  # A share is used until the next is published, however long after that one starts.
  span: {starts: valid_from}
  keeps_versions: true
  known_at: published_at
  columns:
    blend: {type: id, about: The name that generators and submissions use}
    fuel: *fuel
    valid_from: {type: date, optional: true, about: First day that the row holds; blank for always}
    share: {type: decimal, about: "This fuel's share of the heat, from 0 to 1"}
    published_at: {type: instant, optional: true, about: When the share became known; in time if blank}

fuel_submissions:
  about: Fuel types and prices that Market Parties submitted.
  key: [generator_id, market, hour, submitted_at]
  day: hour
  keeps_versions: true
  known_at: submitted_at
  columns:
    generator_id: &generator {type: id, about: The generator}
    market: {type: market, about: DA or RT}
    hour: {type: hour, about: The start of the hour}
    submitted_at: {type: instant, about: When the ISO received it}
    fuel: *fuel
    price: *price
    channel:
      type: choice
      optional: true
      default: bid
      choices: [bid, direct]
      about: Whether it came with the bid, or was accepted by direct contact

fuel_costs:
  about: What was really burned and paid, a row for each fuel. A later file's rows for a generator and date replace them all.
  key: [generator_id, date, fuel]
  replaced_together: [generator_id, date]
  day: date
  columns:
    generator_id: *generator
    date: {type: date, about: The market day}
    fuel: *fuel
    price: *price
