package system

import (
	"hash/fnv"
	"strconv"
	"strings"

	"github.com/rdu/rdu/engine/plain"
)

// maxNameBytes leaves room in a Postgres index for a collection's name beside an entry's.
const maxNameBytes = 500

// storable returns a printable name of bounded length. A long one ends in a
// hash of the whole, so that it is still told from others in later inputs.
func storable(name string) string {
	name = plain.Terminal(name)
	if len(name) <= maxNameBytes {
		return strings.Clone(name)
	}
	tail := "..." + strconv.FormatUint(hashOf(name), 16)
	return strings.ToValidUTF8(name[:maxNameBytes-len(tail)], "") + tail
}

// names counts how often an input has used each name. An input has no limit,
// so only hashes are kept. At worst, a collision numbers a name needlessly.
type names map[uint64]int

// claim returns name the first time, and then name#2, name#3 and so on. Storing
// a name again replaces its entry, so without this a system would be lost.
func (n names) claim(name string) string {
	for key := hashOf(name); ; {
		if n[key]++; n[key] == 1 {
			return name
		}
		numbered := name + "#" + strconv.Itoa(n[key])
		if other := hashOf(numbered); n[other] == 0 {
			n[other] = 1
			return numbered
		}
	}
}

func hashOf(name string) uint64 {
	hash := fnv.New64a()
	hash.Write([]byte(name))
	return hash.Sum64()
}
