@extends('layout')
@section('title', $note ? 'Edit a note' : 'Write a note')
@push('styles')<link rel="stylesheet" href="/form.css">@endpush
@section('content')
  <form method="post" action="{{ $note ? "/notes/$note->id" : '/notes' }}">
    @csrf
    @if ($note) @method('PUT') @endif
    <label>Title <input name="title" value="{{ old('title', $note?->title) }}"></label>
    <label>Body <textarea name="body">{{ old('body', $note?->body) }}</textarea></label>
    <button>Save</button>
  </form>
@endsection
