/* Within what both of QEMU's boards offer, as `targets.sh` starts them. */
MEMORY
{
  FLASH : ORIGIN = 0, LENGTH = 4M
  RAM : ORIGIN = 0x20000000, LENGTH = 16K
}
