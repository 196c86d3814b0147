package batch

import (
	"context"
	"fmt"
)

// Run works the files on some goroutines, and hands the results to deliver in
// the files' order, on the caller's goroutine. Only a few results wait at a time,
// so memory does not grow with the batch. Once ctx is done, no more files are begun,
// and Run returns without waiting for those in hand.
func Run[T any](ctx context.Context, files []File, jobs int, work func(File) (T, error), deliver func(File, T, error)) {
	type outcome struct {
		result T
		err    error
	}
	type task struct {
		file File
		done chan outcome
	}
	jobs = max(1, min(jobs, len(files)))
	queue, ordered := make(chan task), make(chan task, 8*jobs)
	for range jobs {
		go func() {
			for t := range queue {
				result, err := Guard(t.file, work)
				t.done <- outcome{result, err}
			}
		}()
	}
	go func() {
		defer close(ordered)
		defer close(queue)
		for _, file := range files {
			if ctx.Err() != nil {
				return
			}
			t := task{file, make(chan outcome, 1)}
			select {
			case ordered <- t:
				queue <- t
			case <-ctx.Done():
			}
		}
	}()
	for t := range ordered {
		select {
		case o := <-t.done:
			if ctx.Err() != nil && o.err != nil {
				return // its write was called off, through no fault of the file
			}
			deliver(t.file, o.result, o.err)
		case <-ctx.Done():
			return
		}
	}
}

// Guard works one file, and turns a fault of the program into that file's error, so that it stops no other.
func Guard[T any](file File, work func(File) (T, error)) (result T, err error) {
	if file.Err != nil {
		return result, file.Err
	}
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%s: a fault in geosheet stopped this file; please report it, with the file (%v)",
				file.Path, cause)
		}
	}()
	return work(file)
}
