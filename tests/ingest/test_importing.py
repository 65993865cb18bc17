import subprocess
import sys

SCRIPT = """
import gc, sys
from bidtrace.importing import import_on_first_use, import_quickly
import_on_first_use("xml.dom.minidom")
import_quickly("json")
from xml.dom import minidom
print("xml.dom.xmlbuilder" in sys.modules, minidom.parseString("<a/>").firstChild.tagName)
print(gc.isenabled())
"""


def test_a_deferred_module_loads_when_it_is_used_and_garbage_is_still_collected():
    printed = subprocess.check_output([sys.executable, "-c", SCRIPT], text=True)
    assert printed.split() == ["False", "a", "True"]
