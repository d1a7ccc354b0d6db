package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// Fields of /proc/PID/stat, as proc(5) numbers them.
const (
	stateField    = 3 // the first after the name
	parentField   = 4
	firstCPUField = 14 // user and system time, then those of the children that have ended
	lastCPUField  = 17
	residentField = 24 // in pages

	tick = 10 * time.Millisecond
)

// A usage is what a process and its children have used so far.
type usage struct {
	cpu      time.Duration
	resident int64 // bytes now; what they share counts for each
}

func usageOf(pid int) usage {
	var total usage
	files, _ := filepath.Glob("/proc/[0-9]*/stat") // the pattern is sound
	for _, file := range files {
		text, err := os.ReadFile(file)
		fields := strings.Fields(string(text[bytes.LastIndexByte(text, ')')+1:]))
		if err != nil || len(fields) <= residentField-stateField {
			continue // it has ended
		}
		field := func(number int) int64 {
			value, _ := strconv.ParseInt(fields[number-stateField], 10, 64)
			return value
		}
		if field(parentField) != int64(pid) && filepath.Base(filepath.Dir(file)) != strconv.Itoa(pid) {
			continue
		}
		for number := firstCPUField; number <= lastCPUField; number++ {
			total.cpu += time.Duration(field(number)) * tick
		}
		total.resident += field(residentField) * int64(os.Getpagesize())
	}
	return total
}
