package process

import (
	"bytes"
	"context"
	"io"
	"slices"
	"time"

	"golang.org/x/sync/semaphore"
)

// A Line is one that a program printed, without its end. Blank ones are counted, and left out.
type Line struct {
	Number  int // from 1
	Text    []byte
	At      time.Duration // from the program's start
	TooLong bool          // the Text is only its beginning, and no more lines come
	Open    bool          // the output ended before the line did
}

const (
	mostWaitingBytes = 4 << 20
	chunkOverhead    = 256 // bytes that a chunk counts for, besides its own
	largestChunk     = 64 << 10
	chunksInAPipe    = 32
)

// A backlog holds what a program has printed until it is asked for. So the program need not wait for a reader that
// pauses, and each line keeps its time.
type backlog struct {
	chunks chan chunk
	room   *semaphore.Weighted
}

type chunk struct {
	bytes []byte
	at    time.Duration
	room  int64 // that it took
}

func newBacklog() *backlog {
	return &backlog{
		chunks: make(chan chunk, mostWaitingBytes/chunkOverhead+chunksInAPipe),
		room:   semaphore.NewWeighted(mostWaitingBytes),
	}
}

// fill reads to the end, and reports whether the program had to wait for room. Once that is gone, what it left in the
// pipe is taken even without room.
func (b *backlog) fill(gone context.Context, pipe io.Reader, began time.Time) (heldBack bool) {
	defer close(b.chunks)
	buffer := make([]byte, largestChunk)
	for extra := 0; extra < chunksInAPipe; {
		n, err := pipe.Read(buffer)
		if err != nil {
			break
		}
		c := chunk{bytes: slices.Clone(buffer[:n]), at: time.Since(began), room: int64(n + chunkOverhead)}
		if !b.room.TryAcquire(c.room) {
			heldBack = true
			if b.room.Acquire(gone, c.room) != nil {
				c.room = 0
				extra++
			}
		}
		b.chunks <- c
	}
	return heldBack
}

// split sends the backlog on, line by line. It ends when the program is gone, even if that closed its output before.
func (b *backlog) split(gone context.Context, lines chan<- Line, longest int) {
	defer close(lines)
	line := Line{Number: 1}
	for c := range b.chunks {
		b.room.Release(c.room)
		for part := range bytes.Lines(c.bytes) {
			text, ends := bytes.CutSuffix(part, []byte("\n"))
			line.Text = append(line.Text, text...)
			line.At = c.at
			if len(line.Text) > longest {
				line.TooLong = true
				lines <- line
				return
			}
			if ends {
				line.sendTo(lines)
				line = Line{Number: line.Number + 1}
			}
		}
	}
	<-gone.Done()
	line.Open = true
	line.sendTo(lines)
}

func (l Line) sendTo(lines chan<- Line) {
	if len(bytes.TrimSpace(l.Text)) > 0 {
		lines <- l
	}
}

// A tail keeps the end of what is written to it.
type tail []byte

func (t *tail) Write(text []byte) (int, error) {
	const kept = 4 << 10
	all := append(*t, text...)
	*t = append(all[:0], all[max(0, len(all)-kept):]...)
	return len(text), nil
}
