"""A second calculation of the rules, written from the tariff without sight of the models.

It imports nothing from the product, and states the tariff's numbers itself.
"""
