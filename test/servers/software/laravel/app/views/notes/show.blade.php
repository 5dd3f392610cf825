@extends('layout')
@section('title', $note->title)
@section('content')
  <p>{{ $note->body }}</p>
  <p>Attachment: {{ $note->attachment ?? 'none' }}</p>
  <a href="/notes/{{ $note->id }}/edit">Edit</a>
  <form method="post" action="/notes/{{ $note->id }}/attachment" enctype="multipart/form-data">
    @csrf
    <input type="file" name="file" aria-label="File"> <button>Upload</button>
  </form>
  <form method="post" action="/notes/{{ $note->id }}" data-question="Delete {{ $note->title }}?">
    @csrf
    @method('DELETE')
    <button>Delete</button>
  </form>
@endsection
