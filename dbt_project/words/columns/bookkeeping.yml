# These only join and order rows. A trace keeps them out of sight until all of it is asked for.

bookkeeping:
  all_observations: number of all observations
  alternative_case: case on the usual fuel
  area_section: section of the Constrained Area's threshold
  business_day_number: number of the business day
  day_end_number: number of the day's last hour
  first_like_hour: first hour with the same submission
  first_number: number of the first hour
  fuel_case: case of fuel and knowledge
  fuel_use: use of a fuel
  highest_rank: highest rank that counts
  hour_number: number of the hour
  is_assessed: the day is assessed
  is_published: the level is published
  is_revised: an input was corrected
  last_number: number of the last hour
  load_order: order of loading
  observations_so_far: observations up to this bid
  position: order of the determination
  precedence: precedence
  preference: order of preference
  price_rank: rank by price
  refunded_at: place of the last refund
  revision: revision
  rule_set: set of parameters
  ruled_at: place of the last ruling
  run_number: number of the run
  signature: hash of the levels
  source_file: file
  source_line: line of the file
  source_sha256: hash of the file
  version: version
  vintage: close by which it was known
  waived_at: place of the last waiver
  withdrawn: the row is withdrawn
