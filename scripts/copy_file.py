"""Copy a file, in the same way on every system: `copy_file.py SOURCE DESTINATION`."""

import shutil
import sys

if __name__ == "__main__":
    shutil.copy(*sys.argv[1:])
