//! Pages that are packed with Zstandard, as Polars writes them.
//!
//! The Parquet library's own decoder is in C, which would need a C compiler for WebAssembly. So the library is told that
//! such pages are not packed, and they are unpacked here on their way out.

use std::io::Read;
use std::sync::Arc;

use bytes::Bytes;
use parquet::basic::Compression;
use parquet::bloom_filter::Sbbf;
use parquet::column::page::{Page, PageMetadata, PageReader};
use parquet::errors::{ParquetError, Result};
use parquet::file::metadata::RowGroupMetaData;
use parquet::file::reader::{RowGroupReader, SerializedPageReader};
use parquet::record::reader::RowIter;
use parquet::schema::types::Type;
use ruzstd::decoding::StreamingDecoder;

pub(super) struct RowGroup<'a> {
    pub file: Bytes,
    pub metadata: &'a RowGroupMetaData,
}

impl RowGroupReader for RowGroup<'_> {
    fn metadata(&self) -> &RowGroupMetaData {
        self.metadata
    }

    fn num_columns(&self) -> usize {
        self.metadata.num_columns()
    }

    fn get_column_page_reader(&self, column: usize) -> Result<Box<dyn PageReader>> {
        let (chunk, rows) = (self.metadata.column(column), usize::try_from(self.metadata.num_rows())?);
        let pages = |chunk| SerializedPageReader::new(Arc::new(self.file.clone()), chunk, rows, None);
        if !matches!(chunk.compression(), Compression::ZSTD(_)) {
            return Ok(Box::new(pages(chunk)?));
        }
        let unpacked = chunk.clone().into_builder().set_compression(Compression::UNCOMPRESSED).build()?;
        Ok(Box::new(Pages { packed: pages(&unpacked)?, room: usize::try_from(chunk.uncompressed_size())? }))
    }

    fn get_column_bloom_filter(&self, _: usize) -> Option<&Sbbf> {
        None
    }

    fn get_row_iter(&self, projection: Option<Type>) -> Result<RowIter<'_>> {
        RowIter::from_row_group(projection, self)
    }
}

struct Pages {
    packed: SerializedPageReader<Bytes>,
    /// What is left of the size that the file claims for them, which has been checked against the limits.
    room: usize,
}

impl Pages {
    /// The first `plain` bytes are not packed.
    fn unpack(&mut self, page: &Bytes, plain: usize) -> Result<Bytes> {
        let damaged = || ParquetError::General("a Zstandard page is damaged".into());
        let (levels, packed) = page.split_at_checked(plain).ok_or_else(damaged)?;

        let mut unpacked = levels.to_vec();
        if !packed.is_empty() {
            let decoder = StreamingDecoder::new(packed).map_err(|_| damaged())?;
            decoder.take(self.room as u64 + 1).read_to_end(&mut unpacked)?;
        }
        self.room = self.room.checked_sub(unpacked.len()).ok_or_else(damaged)?;
        Ok(unpacked.into())
    }
}

impl PageReader for Pages {
    fn get_next_page(&mut self) -> Result<Option<Page>> {
        let mut page = self.packed.get_next_page()?;
        match &mut page {
            Some(Page::DataPage { buf, .. } | Page::DictionaryPage { buf, .. }) => *buf = self.unpack(buf, 0)?,
            Some(Page::DataPageV2 { buf, is_compressed: true, def_levels_byte_len, rep_levels_byte_len, .. }) => {
                *buf = self.unpack(buf, def_levels_byte_len.saturating_add(*rep_levels_byte_len) as usize)?;
            }
            _ => {}
        }
        Ok(page)
    }

    fn peek_next_page(&mut self) -> Result<Option<PageMetadata>> {
        self.packed.peek_next_page()
    }

    fn skip_next_page(&mut self) -> Result<()> {
        self.packed.skip_next_page()
    }
}

impl Iterator for Pages {
    type Item = Result<Page>;

    fn next(&mut self) -> Option<Self::Item> {
        self.get_next_page().transpose()
    }
}
