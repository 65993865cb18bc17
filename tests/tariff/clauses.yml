# Clauses that no model computes, and why. Every other clause must have a model and a case.
23.3.3.3.1.2.1: An aim to send notices sooner; the deadline is that of 23.3.3.3.1.2.
23.3.3.3.1.2.2: The one address for notices is the email column of parties.
23.3.3.3.1.2.3: A duty of the Market Party; the window opens with the posting, notice or not.
23.3.3.3.1.5.1: Restates 23.3.1.4.7.7.
23.3.3.3.1.6: What a request should say.
23.3.3.3.1.8: Preserves billing disputes.
23.3.3.3.2.1.1: A kind of verifiable cost; see 23.3.3.3.2.1.
23.3.3.3.2.1.2: A kind of verifiable cost; see 23.3.3.3.2.1.
23.3.3.3.2.1.3: A kind of verifiable cost; see 23.3.3.3.2.1.
23.3.3.3.2.1.4: A kind of verifiable cost; see 23.3.3.3.2.1.
23.3.3.3.2.1.5: A kind of verifiable cost; see 23.3.3.3.2.1.
23.3.3.3.2.2.1: The ISO checks this before it records a verifiable cost.
23.3.3.3.2.2.2: The ISO checks this before it records a verifiable cost.
23.4.2.1: States a purpose.
23.4.2.2.5.3: Allows the day-ahead posting to be late.
23.4.2.2.5.5: Points to Attachment B.
23.4.3.5.3: Limits legal relief.
23.4.3.5.4: Preserves the right to file.
23.4.4.1: States a purpose.
