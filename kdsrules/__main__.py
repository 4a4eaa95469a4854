import sys

from kdsrules.cli import main

sys.exit(main())
