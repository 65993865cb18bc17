# What each action of the determinations input needs. 'a|b' needs either column.
# A standing action has no end unless to_day gives one; any other ends on its from_day.
# One that feeds levels is known from the end of decided_on, and changes no as_run level of a market closed by then.
exclude_bids: {section: 23.3.1.4.1.1, needs: [generator_id|party_id], feeds_levels: true, about: Leave these hours' bids out of bid-based levels}
exclude_lbmps: {section: 23.3.1.4.1.2, needs: [generator_id|party_id], feeds_levels: true, about: Leave these hours' LBMPs out of LBMP-based levels}
adjust_constrained_hours: {section: 23.3.1.2.2.1, needs: [location, value], standing: true, feeds_levels: true, about: Add value to an area's Constrained Hours}
adjust_average_price: {section: 23.3.1.2.2.1, needs: [location, value], standing: true, feeds_levels: true, about: Add value to an area's Average Price}
accept_submission: {section: 23.3.1.4.7.5, needs: [generator_id|party_id], feeds_levels: true, about: Use a timely fuel submission that was not screened in time}
accept_late_submission: {section: 23.3.1.4.7.7, needs: [generator_id|party_id], feeds_levels: true, about: Excuse a late fuel submission}
reject_submission: {section: 23.3.1.4.7.4, needs: [generator_id|party_id], feeds_levels: true, about: The ISO's review rejected the submission before it was used}
suspend_submissions: {section: 23.3.1.4.7.8, needs: [generator_id|party_id], standing: true, feeds_levels: true, about: "Stop using submissions at closes after decided_on. from_day is the latest inaccurate one; value shortens the months, and to_day is refused"}
find_sole_solver: {section: 23.3.1.2.3.2, needs: [generator_id|party_id], about: Only this Market Party could meet the reliability need}
find_sole_bidder: {section: 23.3.1.2.3.2, needs: [generator_id|party_id], about: Only this Market Party bid for the SRE}
find_notified_before_close: {section: 23.3.1.2.3.2, needs: [generator_id|party_id], about: The Market Party knew of the DARU commitment before the market closed}
justify_bids: {section: 23.3.3.1, needs: [generator_id|party_id], about: The bids are consistent with competitive behaviour}
justify_derating: {section: 23.3.1.1.2, needs: [generator_id|party_id], about: The derating was justified}
impose_default_bid: {section: 23.4.2.2.1, needs: [generator_id|party_id], standing: true, about: "Give bids that fail conduct their default bids, from decided_on until to_day"}
sanction_economic_withholding: {section: 23.4.1, needs: [generator_id|party_id], about: Penalize economic withholding that had a price impact}
sanction_parameters: {section: 23.4.3.2, needs: [generator_id, market, value], about: Penalize value MW lost to unjustifiable operating parameters}
sanction_other_information: {section: 23.4.3.2, needs: [generator_id, market, value], about: Penalize value MW for inaccurate information other than fuel}
exempt_fuel_penalty: {section: 23.4.3.3.3, needs: [generator_id|party_id], about: The fuel information was submitted under Section 4.1.9}
revoke_increasing_bids: {section: 23.4.3.3.4, needs: [generator_id|party_id], standing: true, about: "Revoke the right to raise bids in real time, which charges the hours that failed"}
fail_increasing_bid_test: {section: 23.4.3.3.4, needs: [generator_id, hour], about: An increased real-time bid failed the test of 23.4.7.2}
impose_load_bid_measure: {section: 23.4.4.3, needs: [party_id, value, premium], standing: true, about: "Impose the measure from decided_on at the earliest, with value as the Allowance Level's share of actual load"}
rescind_load_bid_measure: {section: 23.4.4.2.3, needs: [party_id], standing: true, about: End the measure}
waive_load_bid_hour: {section: 23.4.4.3.3, needs: [], about: Unexpected system conditions caused the excess}
impose_penalty: {section: 23.4.3.2, needs: [penalty_id], about: "Impose a penalty at value. If that is blank, at the amount then published, or uphold what was imposed before"}
waive_penalty: {section: 23.4.3.2, needs: [penalty_id], about: "Waive a penalty, or find that it should not have been imposed"}
dispute_penalty: {section: 23.4.3.5.1, needs: [penalty_id], about: The Market Party disputes the penalty}
record_payment: {section: 23.4.3.5.2, needs: [penalty_id, value], about: "value was paid on decided_on; annual_rate is for interest if it had been withheld"}
refund_penalty: {section: 23.4.3.5.2, needs: [penalty_id, annual_rate], about: "value, or all that was paid if it is blank, is refunded with interest on decided_on"}
